import { seepageEngine } from './seepage/seepage-engine.ts';
import { reductionEngine } from './strength-reduction/reduction-engine.ts';

export const ELEMENT_ENGINES = { seepage: seepageEngine, 'strength-reduction': reductionEngine };
