import { given, info, type Message } from '@berm/analysis';
import { type Combination, upliftCheck } from '@berm/codes';
import { distance, type Point } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import { thrustOf } from '@berm/ground';
import type { Trial } from '../../retaining-wall/checks/trial.ts';
import type { Facet } from '../geometry/skin.ts';
import { looksDown, meanOn } from '../loads/skin-loading.ts';
import type { BuiltCulvert } from '../prepare-culvert.ts';

export interface Flotation {
  readonly trials: readonly Trial[];
  /** Weight over uplift, with no factors. */
  readonly factor?: number;
  /** Even with no factors. */
  readonly floats: boolean;
  readonly messages: readonly Message[];
}

/** The culvert is empty and has no traffic. Its true outline counts, wherever the frame is loaded. */
export function flotationOf(culvert: BuiltCulvert): Flotation {
  const { input, geometry, site, frame, actions, combinations } = culvert;
  const { groundwater, at } = input.options;
  const none = { trials: [], floats: false, messages: [] };
  if (!geometry.hasBase || combinations.uplift.length === 0) return none;
  if (frame.supports.some(({ way }) => way === 'y'))
    return {
      ...none,
      messages: [
        info(
          'held-down',
          'Supports hold the culvert down, so flotation is not checked. Design them for their reactions.',
        ),
      ],
    };

  const undersides = frame.skin.facets.filter((facet) => !facet.isInner && looksDown(facet));
  const uplift = groundwater.impervious ? 0 : -forceOn(undersides, (point) => site.porePressureAt(point));
  const structure = structureWeight(culvert);
  const above = forceOn(actions.tops, (point) => actions.earth.totalAt(point, true));
  const trials = combinations.uplift.flatMap((combination) => {
    const lifted =
      uplift > 0
        ? [
            trialOf(['flotation', 'Flotation'], combination, {
              uplift,
              structure,
              above,
              ...extrasIn(culvert, combination),
            }),
          ]
        : [];
    if (groundwater.levelBeforeBackfill === undefined) return lifted;
    const depthAt = ([, y]: Point): number =>
      input.ground.waterUnitWeight * Math.max(0, groundwater.levelBeforeBackfill! - at[1] - y);
    const bare = {
      uplift: -forceOn(undersides, depthAt),
      structure,
      above: forceOn(actions.tops, depthAt),
      friction: 0,
      pull: 0,
    };
    return [...lifted, trialOf(['flotation-bare', 'Flotation before backfilling'], combination, bare)];
  });
  if (uplift <= 0) return { ...none, trials };

  const { friction } = extrasIn(culvert, combinations.uplift[0]!);
  const held = sortedEntries(input.options.loads).reduce(
    (sum, [id, load]) => sum + Math.max(0, -actions.own(id, load).force[1]),
    0,
  );
  const buoyancy = uplift - forceOn(actions.tops, (point) => site.porePressureAt(point));
  const needsPumping = groundwater.levelBeforeBackfill === undefined && buoyancy > 0.9 * structure;
  const advice =
    'Until it is backfilled the culvert could float in this water. Keep the trench pumped, or give the level before backfilling.';
  return {
    trials,
    factor: (structure + above) / uplift,
    floats: structure + above + friction + held < uplift,
    messages: needsPumping ? [info('floats-before-backfill', advice)] : [],
  };
}

/** Downward. */
function forceOn(facets: readonly Facet[], stressAt: (point: Point) => number): number {
  return facets.reduce((sum, facet) => sum + (facet.to[0] - facet.from[0]) * meanOn(facet, stressAt)[0], 0);
}

/** A section that is not solid weighs what its area does. */
function structureWeight({ frame, input }: BuiltCulvert): number {
  const { nodes, elements } = frame.mesh;
  const hollow = elements.reduce(
    (sum, { from, to, member }) =>
      sum +
      (member ? (member.thickness - frame.sectionOf(member).area) * distance(nodes[from]!, nodes[to]!) : 0),
    0,
  );
  return input.options.material.unitWeight * Math.max(0, frame.skin.area - hollow);
}

/** The friction of active soil and the adhesion on upright walls, and the factored loads on the structure that lift it. */
function extrasIn(
  { input, geometry, site, actions }: BuiltCulvert,
  combination: Combination,
): { friction: number; pull: number } {
  const { groundwater, loads, shape } = input.options;
  const state = {
    materials: combination.materials,
    pressure: 'active',
    isWet: true,
    isShortTerm: false,
  } as const;
  const wall = geometry.members.find(({ id }) => id === 'left')?.axis;
  const top = wall && shape.kind !== 'ellipse' ? wall.at(wall.length)[1] : 0;
  const adhesion = (groundwater.sideAdhesion ?? 0) / combination.materials.undrained;
  const drag = (side: (typeof site.sides)[number]): number =>
    groundwater.sideFriction && top > 0
      ? thrustOf(actions.earth.onSide(side, state)?.diagram ?? [], top, 0).vertical
      : 0;
  const friction = site.sides.reduce(
    (sum, side) => sum + drag(side) + adhesion * Math.min(top, side.level),
    0,
  );
  const pull = sortedEntries(loads).reduce((sum, [id, load]) => {
    const pair =
      load.loadCase === undefined
        ? combination.actions.permanent
        : combination.actions.loadCases[load.loadCase]!;
    const upward = actions.own(id, load).force[1];
    return sum + upward * (upward > 0 ? pair.unfavourable : pair.favourable);
  }, 0);
  return { friction, pull };
}

interface Forces {
  readonly uplift: number;
  readonly structure: number;
  readonly above: number;
  readonly friction: number;
  /** With its factors, and negative if it holds the culvert down. */
  readonly pull: number;
}

function trialOf([id, title]: readonly [string, string], combination: Combination, forces: Forces): Trial {
  const { uplift, structure, above, friction, pull } = forces;
  const { effect, resistance } = upliftCheck(combination, {
    uplift: Math.max(0, uplift),
    structureWeight: structure,
    soilWeight: Math.max(0, above + friction),
  });
  const { roles } = combination.actions;
  const { uplift: divisor = 1 } = combination.resistances;
  return {
    id,
    title,
    clause: combination.clause,
    caseTitle: combination.title,
    effect: effect + Math.max(0, pull),
    resistance: resistance + Math.max(0, -pull) / divisor,
    quantity: 'forcePerLength',
    working: () => ({
      formula: `γdst U ≤ γstb (G + W${friction > 0 ? ' + T' : ''}) / γR${pull === 0 ? '' : ', with P on the side that it acts for'}`,
      inputs: [
        given('U', 'Water on the underside', uplift, 'forcePerLength'),
        given('G', 'Weight of the structure', structure, 'forcePerLength'),
        given('W', 'Soil and water above it', above, 'forcePerLength'),
        ...(friction > 0
          ? [given('T', 'Friction and adhesion on the walls', friction, 'forcePerLength')]
          : []),
        ...(pull === 0
          ? []
          : [given('P', 'Factored loads on the structure, upward', pull, 'forcePerLength')]),
        given('γdst', 'Factor on the uplift', roles.water.unfavourable, 'ratio'),
        given('γstb', 'Factor on the weights', roles.structure.favourable, 'ratio'),
        given('γR', 'Factor on the resistance', divisor, 'ratio'),
      ],
    }),
  };
}
