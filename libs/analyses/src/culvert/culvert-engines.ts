import { culvertEngine } from './culvert-engine.ts';

export const CULVERT_ENGINES = { culvert: culvertEngine };
