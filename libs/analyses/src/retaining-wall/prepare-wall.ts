import { error, hasErrors, type Message } from '@berm/analysis';
import { inspectGround, reframeTiling, type Tiling } from '@berm/ground';
import { frameOf } from '../placed-works.ts';
import { tiebackDesigns, type TiebackDesign } from './checks/tiebacks.ts';
import { diagnoseThrust } from './forces/diagnose-thrust.ts';
import { LoadedWall } from './forces/loaded-wall.ts';
import { type WallCombinations, wallCombinations } from './forces/wall-combinations.ts';
import { diagnoseFittings, diagnoseShape } from './geometry/diagnose-shape.ts';
import { wallGeometry } from './geometry/wall-geometry.ts';
import { diagnoseFoundation, Foundation } from './site/foundation.ts';
import { diagnoseSite } from './site/diagnose-site.ts';
import { diagnosePlace, WallSite } from './site/wall-site.ts';
import type { WallInput } from './wall-input.ts';

/** What stays the same whatever the wall's dimensions. */
export interface Surroundings {
  readonly messages: readonly Message[];
  readonly combinations: WallCombinations;
  /** In the wall's frame. It is left out when a message is an error. */
  readonly natural?: Tiling;
}

/** A wall that is ready to be checked. */
export interface BuiltWall {
  readonly input: WallInput;
  readonly loaded: LoadedWall;
  readonly foundation: Foundation;
  readonly tiebacks: readonly TiebackDesign[];
}

export interface PreparedWall {
  readonly messages: readonly Message[];
  /** It is left out when a message is an error. */
  readonly wall?: BuiltWall;
}

export function surroundingsOf(input: WallInput): Surroundings {
  const { tiling, messages: groundMessages } = inspectGround(input.ground);
  const combinations = wallCombinations(input);
  const messages = [...groundMessages, ...combinations.messages];
  return {
    messages,
    combinations,
    natural: tiling && !hasErrors(messages) ? reframeTiling(tiling, frameOf(input.options)) : undefined,
  };
}

/** Checks an input stage by stage, since each needs the last to be sound, and stands the wall in its ground. */
export function prepareWall(
  input: WallInput,
  { natural, combinations, ...found }: Surroundings = surroundingsOf(input),
): PreparedWall {
  const { options } = input;
  const messages = [...found.messages];
  const isSoundAfter = (more: readonly Message[]): boolean => {
    messages.push(...more);
    return !hasErrors(messages);
  };
  if (!isSoundAfter(diagnoseShape(options)) || !natural) return { messages };

  const geometry = wallGeometry(options.wall);
  if (!isSoundAfter([...diagnoseFittings(options, geometry), ...diagnosePlace(input, natural, geometry)]))
    return { messages };

  const site = new WallSite(input, natural, geometry);
  if (!isSoundAfter(diagnoseSite(input, site, geometry))) return { messages };
  if (
    site.groundBehind <= (geometry.stem?.foot ?? geometry.heel[1]) + 0.05 ||
    !site.surface.some(([x, y]) => x > geometry.heel[0] && y > geometry.heel[1])
  )
    return {
      messages: [
        ...messages,
        error('nothing-retained', 'There is no ground behind the wall. Check which side it holds.'),
      ],
    };

  const foundation = new Foundation(site, geometry);
  const tiebacks = tiebackDesigns(options, site, geometry, combinations);
  if (
    !isSoundAfter([
      ...diagnoseFoundation(options, foundation, site, geometry),
      ...tiebacks.flatMap((each) => each.messages),
    ])
  )
    return { messages };

  const tensions = new Map(tiebacks.map(({ id, force }) => [id, force]));
  const loaded = new LoadedWall({ options, site, geometry, tensions }, combinations);
  return isSoundAfter(diagnoseThrust(loaded))
    ? { messages, wall: { input, loaded, foundation, tiebacks } }
    : { messages };
}
