import { AASHTO_LRFD } from './aashto-lrfd.ts';
import { EUROCODE_7 } from './eurocode-7.ts';
import { GLOBAL_FACTORS } from './global-factors.ts';
import { NTC_2008 } from './ntc-2008.ts';
import { NTC_2018 } from './ntc-2018.ts';

/** The table behind each `kind` of design code. A new edition is a new kind, so stored designs keep theirs. */
export const STANDARDS = {
  global: GLOBAL_FACTORS,
  'eurocode-7': EUROCODE_7,
  'ntc-2018': NTC_2018,
  'ntc-2008': NTC_2008,
  'aashto-lrfd': AASHTO_LRFD,
} as const;
