import { hasErrors, type Message } from '@berm/analysis';
import { inspectGround, reframeTiling } from '@berm/ground';
import { frameOf } from '../placed-works.ts';
import { diagnoseDefinition } from './diagnose-definition.ts';
import type { EmbeddedInput } from './embedded-input.ts';
import { type EmbeddedRuns, embeddedRuns } from './embedded-runs.ts';
import { diagnoseFlowNet } from './ground/diagnose-flow-net.ts';
import { diagnoseGround, diagnosePlace } from './ground/diagnose-ground.ts';
import { EmbeddedSite } from './ground/embedded-site.ts';
import { StageLoader } from './ground/stage-loads.ts';
import { type StageState, stageStates } from './stages/stage-states.ts';

/** A wall that is ready to be solved. */
export interface BuiltWall {
  readonly input: EmbeddedInput;
  readonly runs: EmbeddedRuns;
  readonly states: readonly StageState[];
  readonly loader: StageLoader;
}

/** Checks an input step by step, since each needs the last to be sound. There is no wall when a message is an error. */
export function prepareEmbedded(input: EmbeddedInput): { messages: Message[]; wall?: BuiltWall } {
  const { tiling, messages: groundMessages } = inspectGround(input.ground);
  const messages = [...groundMessages, ...diagnoseDefinition(input.options), ...diagnoseFlowNet(input)];
  const isSoundAfter = (more: readonly Message[]): boolean => {
    messages.push(...more);
    return !hasErrors(messages);
  };
  if (!tiling || hasErrors(messages)) return { messages };

  const [runs, states] = [embeddedRuns(input), stageStates(input.options)];
  const natural = reframeTiling(tiling, frameOf(input.options));
  if (
    !isSoundAfter([...runs.messages, ...states.flatMap((state) => state.messages), ...diagnosePlace(natural)])
  )
    return { messages };

  const wall = {
    input,
    runs,
    states,
    loader: new StageLoader(input, new EmbeddedSite(input, natural), states),
  };
  return isSoundAfter(diagnoseGround(wall)) ? { messages, wall } : { messages };
}
