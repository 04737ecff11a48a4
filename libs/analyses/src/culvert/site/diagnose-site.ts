import { error, info, type Message, warning } from '@berm/analysis';
import { type Point, stretchOf } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import { groundLoads, piecesWithin, surfaceOf, type Tiling } from '@berm/ground';
import { roundTo } from '@berm/numerics';
import { diagnoseSoil, diagnoseWater } from '../../retaining-wall/site/diagnose-site.ts';
import { HAIR } from '../../retaining-wall/site/wall-site.ts';
import type { CulvertInput } from '../culvert-input.ts';
import type { CulvertGeometry } from '../geometry/culvert-geometry.ts';
import { type CulvertSite, LEAST_SOIL } from './culvert-site.ts';

/** Under less cover than this the wheels of an axle load the roof one by one. */
const SHALLOW_COVER = 0.6;
/** Under less cover than this, braking reaches the roof nearly in full. */
const BRAKING_COVER = 1;

/** Whether the culvert stands in its section, in soils that the formulas can take. */
export function diagnosePlace(
  { ground, options }: CulvertInput,
  tiling: Tiling,
  geometry: CulvertGeometry,
): Message[] {
  const { width, height, footings, hasRoof } = geometry;
  const surface = surfaceOf(tiling);
  const [left, right] = [
    Math.min(-width / 2, footings[0]?.left ?? 0),
    Math.max(width / 2, footings.at(-1)?.right ?? 0),
  ];
  const place = { at: options.at };
  if (left - LEAST_SOIL < surface[0]![0] || right + LEAST_SOIL > surface.at(-1)![0])
    return [
      error(
        'outside-section',
        'The culvert reaches past the side of its section. Move it, or widen the section.',
        place,
      ),
    ];

  const levelsOver = (from: number, to: number): number[] => stretchOf(surface, from, to).map(([, y]) => y);
  const isAloft = footings.some(
    (footing) => Math.min(...levelsOver(footing.left + HAIR, footing.right - HAIR)) < -LEAST_SOIL,
  );
  if (isAloft && options.foundation.modulus > 0)
    return [
      error(
        'above-ground',
        'Part of the underside is above the ground. Lower the culvert, or fill under it.',
        place,
      ),
    ];
  if (!hasRoof && Math.max(...levelsOver(-width / 2 - HAIR, width / 2 + HAIR)) > height + LEAST_SOIL)
    return [
      error(
        'cover-without-roof',
        'The culvert has no roof, but the ground is higher than its walls. Raise it, or give it a roof.',
        place,
      ),
    ];

  const sky = surface.reduce((highest, [, y]) => Math.max(highest, y), height) + 1;
  const near: Point[] = [
    [left - sky, 2 * (left - right)],
    [right + sky, 2 * (left - right)],
    [right + sky, sky],
    [left - sky, sky],
  ];
  const ids = [...new Set(piecesWithin(tiling, near).map(({ material }) => material))].sort();
  return [
    ...ids.flatMap((id) => diagnoseSoil(id, ground.materials[id]!, ground, 'culvert')),
    ...diagnoseWater(ground, 'culvert'),
  ];
}

export function diagnoseSite(input: CulvertInput, site: CulvertSite, geometry: CulvertGeometry): Message[] {
  const { options, ground } = input;
  const messages = [...diagnoseBed(input, site, geometry), ...diagnoseLoads(input, site, geometry)];
  if (!geometry.hasRoof && site.sides.some(({ water }) => water > geometry.height + LEAST_SOIL))
    messages.push(
      error(
        'channel-drowned',
        'The water table is above the open top, so the culvert floods. Lower it, or add a roof.',
      ),
    );
  if (options.groundwater.impervious && site.hasWater)
    messages.push(
      warning(
        'uplift-left-out',
        'No uplift is taken under the base. Water usually gets there in the long term, so this may be unsafe.',
      ),
    );
  if (site.sides.some(({ column }) => column.strata.some(({ behaviour }) => behaviour === 'rock')))
    messages.push(
      info(
        'rock-beside',
        'Rock beside the culvert is taken to stand by itself. Draw any backfill between the two.',
      ),
    );
  if (options.earth.sides === 'none' && site.sides.some(({ level }) => level > 0))
    messages.push(
      warning('sides-unloaded', 'Soil stands against the walls, but its pressure is switched off.'),
    );
  if (
    options.earth.cover === 'overburden' &&
    options.earth.coverFactor === 1 &&
    site.cover > geometry.width / 2
  )
    messages.push(
      info(
        'cover-may-concentrate',
        'Under an embankment a stiff culvert attracts more than the weight over it. If this is one, raise the concentration of the cover.',
      ),
    );
  if (Object.keys(ground.section.supports).length > 0)
    messages.push(info('supports-not-on-culvert', 'The section’s supports do not act on the culvert.'));
  return messages;
}

function diagnoseBed(
  { options: { foundation } }: CulvertInput,
  site: CulvertSite,
  { footings }: CulvertGeometry,
): Message[] {
  if (foundation.modulus === 0)
    return foundation.upperModulus
      ? [
          error(
            'modulus-missing',
            'There is a second subgrade modulus, but the first is 0. Give both, or neither.',
          ),
        ]
      : [];
  if (foundation.upperModulus === 0)
    return [error('modulus-missing', 'The second subgrade modulus is 0. Raise it, or leave it empty.')];
  const isShort = ({ left, right }: (typeof footings)[number]): boolean =>
    [left + HAIR, right - HAIR].some((x) => (site.columnAt(x).strata.at(-1)?.bottom ?? 0) > -LEAST_SOIL);
  if (footings.some(isShort))
    return [error('below-section', 'The section has no ground under the culvert. Extend it downward.')];

  const contacts = new Map(
    site.soilsUnder
      .flat()
      .flatMap(({ stratum, depth }) => (depth === 0 ? [[stratum.material, stratum] as const] : [])),
  );
  return [...contacts.values()].flatMap(({ material, behaviour, friction }): Message[] => {
    const place = { related: [['materials', material]] };
    if (behaviour === 'drained' && (foundation.friction ?? 0) > friction)
      return [
        warning(
          'base-friction-too-great',
          `The base friction is greater than the friction angle of "${material}", so the soil’s is used.`,
          place,
        ),
      ];
    if (behaviour !== 'rock') return [];
    return foundation.friction === undefined
      ? [
          error(
            'base-friction-needed',
            `The culvert stands on "${material}", which has no friction angle. Give the foundation a base friction.`,
            place,
          ),
        ]
      : [
          info(
            'bearing-on-rock',
            `"${material}" has no strength to check bearing with. Give the foundation an allowable pressure.`,
            place,
          ),
        ];
  });
}

function diagnoseLoads(
  { ground, options: { vehicle }, loadCases }: CulvertInput,
  site: CulvertSite,
  geometry: CulvertGeometry,
): Message[] {
  const messages = sortedEntries(ground.section.loads).flatMap(([id, load]): Message[] => {
    const place = { path: ['sections', ground.sectionId, 'loads', id] };
    const parts = groundLoads(load, site.tiling.frame, site.surface);
    if (parts.some((part) => [part.vertical].flat().some((value) => value < -1e-9)))
      return [
        error(
          'load-upward',
          `"${id}" pulls the ground upward, which a culvert cannot take. Put it on the structure itself.`,
          place,
        ),
      ];
    const isInside = parts.some(
      (part) =>
        part.kind === 'line' &&
        Math.abs(part.at[0]) < geometry.width / 2 &&
        (!geometry.hasRoof || part.at[1] < geometry.height - LEAST_SOIL),
    );
    return isInside
      ? [
          error(
            'load-inside',
            `"${id}" lies within or under the culvert. Move it, or put it on the structure itself.`,
            place,
          ),
        ]
      : [];
  });
  if (!vehicle) return messages;
  if (!['traffic', 'variable', 'accidental'].includes(loadCases[vehicle.loadCase]!.kind))
    messages.push(
      error(
        'vehicle-not-variable',
        `The vehicle is in "${vehicle.loadCase}", which is not a case of traffic. Choose one that is.`,
        { related: [['loadCases', vehicle.loadCase]] },
      ),
    );
  if (geometry.hasRoof && vehicle.model === 'lm71' && vehicle.factor <= 1)
    messages.push(
      warning(
        'dynamic-factor-left-out',
        'The train has no dynamic factor, which on a short span under little cover reaches 1.67 or 2. Give the vehicle its α Φ.',
      ),
    );
  if (geometry.hasRoof && site.cover < SHALLOW_COVER - 1e-6)
    messages.push(
      warning(
        'wheels-unchecked',
        `With ${roundTo(Math.max(0, site.cover), 2)} m of cover, punching under a wheel and bending along the barrel may govern. They are not checked.`,
      ),
    );
  if (geometry.hasRoof && site.cover < BRAKING_COVER - 1e-6 && !vehicle.braking)
    messages.push(
      warning(
        'braking-left-out',
        'Braking matters under so little cover, and the vehicle has none. Switch it on.',
      ),
    );
  return messages;
}
