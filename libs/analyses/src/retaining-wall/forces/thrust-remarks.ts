import { info, type Message, warning } from '@berm/analysis';
import { between, type Point } from '@berm/drawing';
import { breaksOf, COLUMN_STRENGTHS, materialAt, thrustOf } from '@berm/ground';
import { roundTo } from '@berm/numerics';
import type { LoadedWall } from './loaded-wall.ts';
import type { ThrustPlane } from './thrust-plane.ts';

/** Ground that stands by itself over more than this share of the height is remarked on. */
const DEEP_CRACK = 0.25;
/** Wedges through several soils are remarked on if they add more than this share of the thrust. */
const NOTABLE_GAIN = 0.01;
const ALONG_WEDGE = [0.1, 0.3, 0.5, 0.7, 0.9];

/** What an engineer should know about a thrust that has been found. */
export function thrustRemarks(wall: LoadedWall): Message[] {
  const { plane } = wall.bodies.whole.faces.at(-1)!;
  return [...onWedge(wall, plane), ...onOtherSoils(wall, plane), ...onCrack(wall, plane)];
}

function onWedge({ combinations, site }: LoadedWall, plane: ThrustPlane): Message[] {
  const exit = plane.under(combinations.stability[0]!).exit();
  if (!exit) return [];
  const at = (point: Point): { at: Point } => ({ at: site.tiling.frame.world(...point) });
  if (exit[0] > site.surface.at(-1)![0])
    return [
      warning(
        'wedge-past-section',
        'The wedge behind the wall reaches past the end of the section, where the ground is carried straight on. Extend it.',
        at(site.surface.at(-1)!),
      ),
    ];

  for (const share of ALONG_WEDGE) {
    const point = between(plane.foot, exit, share);
    const id = materialAt(site.tiling, point);
    const strength = id === undefined ? undefined : site.ground.materials[id]?.strength;
    if (!strength || COLUMN_STRENGTHS.includes(strength.model)) continue;
    const text = `The wedge behind the wall reaches "${id}", whose curved or directional strength the thrust leaves out. Give it c′ and φ′, or su.`;
    return [warning('strength-not-in-wedge', text, { ...at(point), related: [['materials', id!]] })];
  }
  return [];
}

function onOtherSoils({ combinations }: LoadedWall, plane: ThrustPlane): Message[] {
  for (const combination of combinations.stability) {
    const { diagram, added = [] } = plane.under(combination).pressures;
    const [gain, whole] = [thrustOf(added).horizontal, thrustOf(diagram).horizontal];
    if (gain <= NOTABLE_GAIN * whole) continue;
    const text = `${combination.title}: a wedge through several soils pushes harder than the soils against the wall do by themselves. It gives ${Math.round((100 * gain) / whole)} % of the thrust.`;
    return [info('wedge-through-soils', text)];
  }
  return [];
}

/** It speaks only if every combination relies on the crack. */
function onCrack({ combinations, options, site }: LoadedWall, plane: ThrustPlane): Message[] {
  if (options.thrust.floodedCrack) return [];
  const depths = combinations.stability.map((combination) => {
    const { strata, diagram } = plane.under(combination).soil;
    const levels = breaksOf(diagram);
    return levels.slice(1).reduce((sum, bottom, index) => {
      const top = levels[index]!;
      const soil = strata.find(({ stratum }) => stratum.bottom < (top + bottom) / 2)?.stratum;
      const stands = soil && soil.cohesion > 0 && thrustOf(diagram, top, bottom).horizontal < 1e-3;
      return sum + (stands ? top - bottom : 0);
    }, 0);
  });
  const [depth, height] = [Math.min(...depths), plane.top[1] - plane.foot[1]];
  if (depth <= DEEP_CRACK * height) return [];
  const text = `Cohesion holds up ${roundTo(depth, 2)} m of the ${roundTo(height, 2)} m of ground behind, which puts no pressure of its own on the wall there. Such ground cracks, fills with water and softens. Let water fill the tension crack, and check the drained strength too.`;
  return [warning('deep-tension-crack', text, { at: site.tiling.frame.world(...plane.top) })];
}
