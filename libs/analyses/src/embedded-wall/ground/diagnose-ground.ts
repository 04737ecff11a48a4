import { error, info, type Message, warning } from '@berm/analysis';
import { levelOf } from '@berm/drawing';
import { JOIN_DISTANCE, piecesWithin, strataBetween, surfaceOf, type Tiling, UNFACTORED } from '@berm/ground';
import { roundTo } from '@berm/numerics';
import { diagnoseSoil, diagnoseWater } from '../../retaining-wall/site/diagnose-site.ts';
import type { BuiltWall } from '../prepare-embedded.ts';
import { layersOf } from './side-layers.ts';

/** The toe needs this much ground under it, in metres. */
export const UNDER_TOE = 0.1;

/** Whether the wall stands in its section at all. */
export function diagnosePlace(natural: Tiling): Message[] {
  const surface = surfaceOf(natural);
  const place = { at: natural.frame.world(0, 0) };
  return surface[0]![0] > -0.1 || surface.at(-1)![0] < 0.1
    ? [
        error(
          'wall-outside-section',
          'The wall does not lie within its section. Move it, or extend the ground.',
          place,
        ),
      ]
    : [];
}

/** Whether the theories of earth pressure can take the ground as the stages leave it. */
export function diagnoseGround(wall: BuiltWall): Message[] {
  const {
    input: { ground, options },
    loader: { site },
    states,
  } = wall;
  const { frame } = site.tilings.behind;
  const at = (level: number): { at: [number, number] } => ({ at: [frame.worldX(0), frame.worldY(level)] });
  const reach = options.length ?? options.excavation + 0.5;
  if (-reach - UNDER_TOE < site.bottom)
    return [
      error(
        'wall-below-section',
        'The section has no ground under the toe of the wall. Extend it downward.',
        at(-reach),
      ),
    ];
  const [first, last] = [site.behind(states[0]!), site.behind(states.at(-1)!)];
  const bank = first.surface[0]![1];
  if (bank > JOIN_DISTANCE) {
    const text = `The ground behind is ${roundTo(bank, 3)} m above the head of the wall. Raise the head, or cut the ground to a slope from it.`;
    return [error('ground-above-head', text, at(0))];
  }
  const fronts = states.map((state) => site.front(state).surface[0]![1]);
  if (fronts[0]! > JOIN_DISTANCE)
    return [
      error(
        'ground-above-head',
        'In the first stage the ground in front is above the head of the wall. Raise the head.',
        at(0),
      ),
    ];
  if (Math.min(fronts.at(-1)!, last.surface[0]![1]) <= -(options.length ?? Infinity))
    return [
      error(
        'wall-above-ground',
        'The wall does not reach the ground on both sides. Lengthen it.',
        at(-reach),
      ),
    ];

  const messages = diagnoseSoils(wall);
  messages.push(...diagnoseWater(ground));
  if (
    states.some(
      (state) =>
        site.behind(state).column.waterLevel > JOIN_DISTANCE && site.front(state).column.waterLevel < 0,
    )
  )
    messages.push(
      error(
        'wall-overtopped',
        'The water behind is above the head of the wall, and would pour over it. Raise the head.',
        at(0),
      ),
    );
  if (fronts.at(-1)! < -options.excavation - JOIN_DISTANCE)
    messages.push(
      warning(
        'ground-below-floor',
        `The ground in front is drawn ${roundTo(-fronts.at(-1)!, 2)} m below the head, which is under the floor. The wall is analysed with the ground as drawn.`,
        at(fronts.at(-1)!),
      ),
    );
  else if (
    options.excavation > 0 &&
    last.surface[0]![1] < fronts.at(-1)! + JOIN_DISTANCE &&
    Object.keys(options.loads ?? {}).length === 0
  )
    messages.push(
      warning(
        'nothing-retained',
        'The ground behind is no higher than the floor. Check which side the wall holds.',
        at(0),
      ),
    );
  const rise = site.drawnWaterAt(options.excavation / 2) - Math.max(first.column.waterLevel, -reach);
  if (states[0]!.waterBehind === undefined && rise > Math.max(0.1, 0.1 * options.excavation)) {
    const text = `The water table rises ${roundTo(rise, 2)} m within the wedge behind the wall. The pressures take it as level, at its height by the wall.`;
    messages.push(warning('water-rises-behind', text, at(levelOf(first.surface, 0))));
  }
  if (Object.keys(ground.section.supports).length > 0)
    messages.push(
      info(
        'supports-not-on-wall',
        'The section’s supports count in overall stability alone. Give the wall anchors of its own.',
      ),
    );
  return messages;
}

function diagnoseSoils({ input: { ground, options }, loader: { site }, states }: BuiltWall): Message[] {
  const reach = options.length ?? 3 * options.excavation;
  const near = piecesWithin(site.tilings.behind, [
    [-reach, -1.2 * reach],
    [2 * reach, -1.2 * reach],
    [2 * reach, reach],
    [-reach, reach],
  ]);
  const ids = [...new Set(near.map(({ material }) => material))].sort();
  const messages = ids.flatMap((id) => diagnoseSoil(id, ground.materials[id]!, ground));
  if (messages.length > 0) return messages;

  const add = (message: Message): void => {
    if (!messages.some(({ text }) => text === message.text)) messages.push(message);
  };
  for (const side of [site.behind(states[0]!), site.front(states.at(-1)!)]) {
    for (const { material, behaviour, friction, activeFriction, passiveFriction } of layersOf(
      side,
      options,
      UNFACTORED,
      -reach,
      0,
    )) {
      const place = { related: [['materials', material]] };
      if (Math.max(activeFriction, passiveFriction) > friction + 1e-9)
        add(
          error(
            'wall-friction-too-great',
            `The wall friction in "${material}" is greater than its friction angle. Lower it.`,
            place,
          ),
        );
      else if (
        options.pressure.passive === 'plane' &&
        side.name === 'front' &&
        passiveFriction > friction / 2 + 1e-9
      )
        add(
          warning(
            'plane-passive-unsafe',
            `A plane overstates the passive pressure in "${material}", whose wall friction is over φ′/2. Use the curved surface.`,
            place,
          ),
        );
      if (behaviour === 'rock' && side.name === 'front' && options.length !== undefined)
        add(
          info(
            'rock-pressure-assumed',
            `"${material}" has no strength to compute with, so it resists as a very weak rock. Give it c′ and φ′ for more.`,
            place,
          ),
        );
    }
    for (const { material, behaviour, su } of strataBetween(side.column, 0, -reach))
      if (behaviour === 'drained' && su !== undefined)
        add(
          info(
            'long-term-only',
            `"${material}" has two strengths, and is taken drained. Check the short term in a copy of this analysis.`,
            { related: [['materials', material]] },
          ),
        );
  }
  return messages;
}
