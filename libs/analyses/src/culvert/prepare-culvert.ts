import { error, hasErrors, type Message } from '@berm/analysis';
import { Frame, inspectGround, reframeTiling } from '@berm/ground';
import type { CulvertInput } from './culvert-input.ts';
import { culvertGeometry, type CulvertGeometry } from './geometry/culvert-geometry.ts';
import { CULVERT_LIMITS, diagnoseFittings, diagnoseShape } from './geometry/diagnose-shape.ts';
import { CulvertActions } from './loads/culvert-actions.ts';
import { type CulvertCombinations, culvertCombinations } from './loads/culvert-combinations.ts';
import { type DesignCase, designCases } from './loads/design-cases.ts';
import { RoofLoads } from './loads/roof-loads.ts';
import { CulvertSite } from './site/culvert-site.ts';
import { diagnosePlace, diagnoseSite } from './site/diagnose-site.ts';
import { CulvertFrame } from './solve/culvert-frame.ts';
import { governingVehicles } from './solve/governing-vehicles.ts';

/** The codes of errors that say the works cannot stand, and not that the input is wrong. */
export const NO_SOLUTION = ['mechanism', 'no-thrust-solution'];

/** A culvert that is ready to be solved. */
export interface BuiltCulvert {
  readonly input: CulvertInput;
  readonly geometry: CulvertGeometry;
  readonly site: CulvertSite;
  readonly frame: CulvertFrame;
  readonly actions: CulvertActions;
  readonly combinations: CulvertCombinations;
  readonly cases: readonly DesignCase[];
}

export interface PreparedCulvert {
  readonly messages: readonly Message[];
  /** It is left out when a message is an error, and `status` then says of what kind. */
  readonly culvert?: BuiltCulvert;
  readonly status: 'invalid' | 'no-solution';
}

/** Checks an input stage by stage, since each needs the last to be sound, and loads the culvert in its ground. */
export function prepareCulvert(input: CulvertInput, chooseVehicles = governingVehicles): PreparedCulvert {
  const { options } = input;
  const { tiling, messages: ofGround } = inspectGround(input.ground);
  const combinations = culvertCombinations(input);
  const messages = [...ofGround, ...combinations.messages];
  const isSoundAfter = (more: readonly Message[]): boolean => {
    messages.push(...more);
    return !hasErrors(messages);
  };
  const refused = (): PreparedCulvert => ({
    messages,
    status: messages.some(({ code }) => NO_SOLUTION.includes(code)) ? 'no-solution' : 'invalid',
  });
  if (!isSoundAfter(diagnoseShape(options.shape)) || !tiling) return refused();

  const geometry = culvertGeometry(options.shape);
  const natural = reframeTiling(tiling, new Frame(...options.at));
  if (!isSoundAfter([...diagnoseFittings(options, geometry), ...diagnosePlace(input, natural, geometry)]))
    return refused();

  const site = new CulvertSite(input, natural, geometry);
  if (!isSoundAfter(diagnoseSite(input, site, geometry))) return refused();

  const roofLoads = new RoofLoads(input, site, geometry);
  const frame = new CulvertFrame(
    options,
    geometry,
    site,
    combinations.concreteStandard,
    roofLoads.narrowLoads(),
  );
  if (frame.isMechanism) {
    const text =
      'The hinges make the structure a mechanism. Take one out, or add supports or springs beside the walls.';
    messages.push(error('mechanism', text));
    return refused();
  }
  const actions = new CulvertActions(input, geometry, site, frame, roofLoads);
  const loaded = { input, geometry, site, frame, actions, combinations };
  const cases = designCases(input, combinations, actions, chooseVehicles(loaded));
  if (!cases) {
    const text = `These load cases give more than ${CULVERT_LIMITS.cases} arrangements of the loads. Merge cases, put them in exclusive groups, or give the vehicle one position.`;
    messages.push(error('too-many-combinations', text));
    return refused();
  }
  if (!isSoundAfter([...roofLoads.messages, ...actions.earth.messages()])) return refused();
  return {
    messages,
    status: 'invalid',
    culvert: { ...loaded, cases },
  };
}
