import { given, type Verdict } from '@berm/analysis';
import type { Forces } from './members/member.ts';
import type { Timber } from './timber-schema.ts';

const TIMBER_FACTOR = 1.3;
/** kcr: the share of the width that cracks leave to carry shear. */
const UNCRACKED = 0.67;

/** A metre of solid planks, by EN 1995-1-1 6.1.6 and 6.1.7. */
export function timberVerdict(
  timber: Timber,
  { axial, moment, shear }: Forces,
  limit: 'bending' | 'shear',
): Verdict {
  const { thickness, duration } = timber;
  const isBending = limit === 'bending';
  const strength = isBending ? timber.bendingStrength : timber.shearStrength;
  return {
    effect: isBending
      ? Math.abs(axial) / thickness + (6 * Math.abs(moment)) / thickness ** 2
      : (1.5 * Math.abs(shear)) / (UNCRACKED * thickness),
    resistance: (duration * strength) / TIMBER_FACTOR,
    quantity: 'strength',
    working: () => ({
      formula: `${isBending ? 'N / t + 6 M / t²' : `1.5 V / (${UNCRACKED} t)`} ≤ kmod fk / ${TIMBER_FACTOR}`,
      inputs: [
        ...(isBending
          ? [
              given('N', 'Axial force', axial, 'forcePerLength'),
              given('M', 'Moment', Math.abs(moment), 'momentPerLength'),
            ]
          : [given('V', 'Shear force', Math.abs(shear), 'forcePerLength')]),
        given('t', 'Thickness', thickness, 'detail'),
        given('kmod', 'Factor for duration', duration, 'ratio'),
        given('fk', 'Characteristic strength', strength, 'strength'),
      ],
    }),
  };
}
