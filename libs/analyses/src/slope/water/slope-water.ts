import { error, type Message, type Progress } from '@berm/analysis';
import type { Path } from '@berm/fields';
import type { Ground } from '@berm/ground';
import { seepingGround } from '../../finite-elements/seepage/seeping-ground.ts';
import type { SlopeInput } from '../slope-input.ts';
import { piezometerWater } from './piezometer-water.ts';

const WEIGHT_KEYS = ['unitWeight', 'saturatedUnitWeight', 'weightModel'];

/** The ground with the water that an analysis asks for: as drawn, from piezometers, or from seepage, which is solved. */
export function slopeWater(
  { ground, options, seepage }: SlopeInput,
  progress?: Progress,
): { ground: Ground; messages: Message[] } {
  if (options.piezometers && options.seepage !== undefined) {
    const text = 'The water cannot come from both the piezometers and a seepage analysis. Remove one.';
    return { ground, messages: [error('two-sources-of-water', text)] };
  }
  if (options.piezometers) return piezometerWater(ground, options.piezometers);
  const wet = seepingGround(ground, seepage, progress);
  return 'errors' in wet ? { ground, messages: wet.errors } : { ...wet, messages: [] };
}

/** For an input that is run many times: the same with its seepage solved. If that fails, each run will say why. */
export function withSeepageSolved<Input extends SlopeInput>(input: Input, progress?: Progress): Input {
  if (!input.seepage) return input;
  const wet = seepingGround(input.ground, input.seepage, progress);
  return 'errors' in wet ? input : { ...input, ...wet, seepage: undefined };
}

/** Whether the heads depend on the number at this place in an input. Seepage reads a soil's weight only for piping. */
export function altersFlow([part, , collection, , key]: Path): boolean {
  return part === 'seepage' && !(collection === 'materials' && WEIGHT_KEYS.includes(String(key)));
}
