import { error, given, type Message, type Verdict, warning } from '@berm/analysis';
import { type ChosenCode, type Combination, lengthensAnchors, seismicFreeLength } from '@berm/codes';
import { between, crossing, distance, type Point } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import {
  bulbResistance,
  designAngle,
  effectiveStress,
  schneebeliCoefficient,
  type Stratum,
} from '@berm/ground';
import { roundTo } from '@berm/numerics';
import { anchorFactors } from '../../anchor-factors.ts';
import type { LoadedWall } from '../forces/loaded-wall.ts';
import type { WallCombinations } from '../forces/wall-combinations.ts';
import { tiebackLine, type WallGeometry } from '../geometry/wall-geometry.ts';
import type { Tieback } from '../schema/supports-schema.ts';
import type { WallDefinition } from '../schema/wall-schema.ts';
import type { WallSite } from '../site/wall-site.ts';
import type { Trial } from './trial.ts';

const BULB_PARTS = 6;
/** Schneebeli's coefficient grows without bound with φ. A skin friction above this, in kPa, is seldom reached. */
const DOUBTFUL_FRICTION = 500;
/** The design resistances of one tieback under one combination, with the factor on its force. */
export interface TiebackCapacity {
  readonly combination: Combination;
  readonly loadFactor: number;
  readonly skinFriction: number;
  /** ξ times γa. */
  readonly divisor: number;
  readonly pullOut: number;
  readonly bond: number;
  readonly steel: number;
}

export interface TiebackDesign {
  readonly id: string;
  readonly tieback: Tieback;
  /** Typed, or else the greatest that it can hold. */
  readonly force: number;
  readonly capacities: readonly TiebackCapacity[];
  readonly messages: readonly Message[];
}

export function tiebackDesigns(
  options: WallDefinition,
  site: WallSite,
  geometry: WallGeometry,
  { anchors, code }: WallCombinations,
): TiebackDesign[] {
  const rows = sortedEntries(options.tiebacks).sort(([, a], [, b]) => a.depth - b.depth);
  return rows.map(([id, tieback]) => {
    const [, start, tip] = tiebackLine(geometry, tieback);
    const name = `The tieback at a depth of ${tieback.depth} m`;
    const place = { at: site.tiling.frame.world(...tip) };
    const soils = Array.from({ length: BULB_PARTS }, (_, part) =>
      soilAt(site, between(start, tip, (part + 0.5) / BULB_PARTS)),
    );
    const refused = (code: string, text: string): TiebackDesign => ({
      id,
      tieback,
      force: 0,
      capacities: [],
      messages: [error(code, `${name} ${text}`, place)],
    });
    if (!soils.every((soil) => soil !== undefined))
      return refused(
        'tieback-outside-ground',
        'has its bond outside the ground. Steepen it, or extend the section.',
      );
    if (tieback.skinFriction === undefined && soils.some(({ stratum }) => stratum.behaviour === 'rock'))
      return refused(
        'skin-friction-needed',
        'is bonded in rock, which has no strength to compute with. Give it a skin friction.',
      );

    const capacities = anchors.map((combination) => capacityOf(tieback, soils, combination, code));
    const allowable = Math.min(
      ...capacities.map(
        ({ pullOut, bond, steel, loadFactor }) => Math.min(pullOut, bond, steel) / loadFactor,
      ),
    );
    const friction = Math.max(...capacities.map(({ skinFriction }) => skinFriction));
    const text = `${name} gets a skin friction of ${roundTo(friction, 0)} kPa from Schneebeli’s formula, which is seldom reached. Give one from tests.`;
    const isDoubtful = tieback.skinFriction === undefined && friction > DOUBTFUL_FRICTION;
    return {
      id,
      tieback,
      force: tieback.force ?? allowable,
      capacities,
      messages: isDoubtful ? [warning('skin-friction-high', text, place)] : [],
    };
  });
}

function soilAt(site: WallSite, [x, y]: Point): { stratum: Stratum; stress: number } | undefined {
  const column = site.columnAt(x, site.waterAt(x));
  const stratum = column.strata.find(({ top, bottom }) => top >= y && bottom < y);
  return stratum && { stratum, stress: effectiveStress(column, stratum, y) };
}

function capacityOf(
  tieback: Tieback,
  soils: readonly { stratum: Stratum; stress: number }[],
  combination: Combination,
  code: ChosenCode,
): TiebackCapacity {
  const { materials, structuralActions } = combination;
  const frictions = soils.map(({ stratum: { behaviour, friction, su }, stress }) => {
    const drained =
      behaviour === 'drained' ? schneebeliCoefficient(designAngle(friction, materials)) * stress : Infinity;
    return Math.min(drained, (su ?? Infinity) / materials.undrained);
  });
  const skinFriction =
    tieback.skinFriction ?? frictions.reduce((sum, friction) => sum + friction, 0) / frictions.length;

  const behaviours = soils.map(({ stratum }) => stratum.behaviour);
  const isTyped = tieback.skinFriction !== undefined;
  const { ground: divisor, tendon: tendonFactor } = anchorFactors(
    { ...tieback, isTyped, behaviours },
    combination,
    code,
  );
  const strand = Math.sqrt((4 * tieback.strandArea) / Math.PI);
  return {
    combination,
    loadFactor: structuralActions.roles.earthApparent.unfavourable,
    skinFriction,
    divisor,
    pullOut:
      bulbResistance(tieback.holeDiameter, tieback.bondLength, skinFriction, tieback.expansion) / divisor,
    bond: (tieback.strands * bulbResistance(strand, tieback.bondLength, tieback.groutBond)) / divisor,
    steel: (tieback.strands * tieback.strandArea * tieback.strandStrength) / tendonFactor,
  };
}

/** A force that was not typed is set by the capacities, so only a typed one is checked against them. */
export function tiebackTrials(designs: readonly TiebackDesign[], wall: LoadedWall): Trial[] {
  return designs.flatMap(({ tieback, force, capacities }, index) => {
    const name = designs.length > 1 ? `Tiebacks, row ${index + 1}` : 'Tiebacks';
    const trial = (key: string, what: string, combination: Combination, verdict: Verdict): Trial => ({
      id: `tieback-${index + 1}-${key}`,
      title: `${name}: ${what}`,
      clause: combination.clause,
      caseTitle: combination.title,
      ...verdict,
    });
    const strengths = (tieback.force === undefined ? [] : capacities).flatMap(
      ({ combination, loadFactor, skinFriction, divisor, pullOut, bond, steel }) => {
        const against = (
          resistance: number,
          formula: string,
          ...inputs: ReturnType<typeof given>[]
        ): Verdict => ({
          effect: loadFactor * force,
          resistance,
          quantity: 'force',
          working: () => ({
            formula,
            inputs: [
              given('P', 'Force in one tieback', force, 'force'),
              given('γF', 'Factor on it', loadFactor, 'ratio'),
              ...inputs,
            ],
          }),
        });
        const [length, factor] = [
          given('L', 'Bond length', tieback.bondLength, 'length'),
          given('γR', 'Factor on the resistance, with ξ', divisor, 'ratio'),
        ];
        const strands = given('n', 'Strands', tieback.strands, 'count');
        const bulb = [
          given('D', 'Diameter of the bulb', tieback.expansion * tieback.holeDiameter, 'detail'),
          given('qs', 'Mean skin friction', skinFriction, 'pressure'),
        ];
        const tendon = [
          given('A', 'Area of one', tieback.strandArea, 'steelArea'),
          given('fpd', 'Design strength', steel / (tieback.strands * tieback.strandArea), 'strength'),
        ];
        return [
          trial(
            'pull-out',
            'pull-out',
            combination,
            against(pullOut, 'γF P ≤ π D L qs / γR', ...bulb, length, factor),
          ),
          trial(
            'bond',
            'bond to the grout',
            combination,
            against(
              bond,
              'γF P ≤ n π d L τ / γR',
              strands,
              given('τ', 'Bond stress', tieback.groutBond, 'strength'),
              length,
              factor,
            ),
          ),
          trial('steel', 'steel', combination, against(steel, 'γF P ≤ n A fpd', strands, ...tendon)),
        ];
      },
    );
    const reaches = wall.combinations.stability.map((combination) =>
      trial(
        'free-length',
        'bond beyond the wedge',
        combination,
        freeLengthVerdict(tieback, combination, wall),
      ),
    );
    return [...strengths, ...reaches];
  });
}

function freeLengthVerdict(
  tieback: Tieback,
  combination: Combination,
  { bodies, geometry, combinations }: LoadedWall,
): Verdict {
  const { plane } = bodies.whole.faces.at(-1)!;
  const exit = plane.under(combination).exit();
  const [head, , tip] = tiebackLine(geometry, tieback);
  const far = between(head, tip, 1e4);
  // A tieback that passes under the heel is clear once it is behind it.
  const meeting =
    exit &&
    (crossing([head, far], [plane.foot, exit]) ?? crossing([head, far], [plane.foot, [plane.foot[0], -1e6]]));
  if (!meeting) {
    const formula = 'The ground behind slides, so no bond lies beyond its wedge';
    return {
      effect: tieback.freeLength + tieback.bondLength,
      resistance: 0,
      quantity: 'length',
      working: () => ({ formula, inputs: [] }),
    };
  }
  const toWedge = distance(head, meeting);
  const isLengthened = combination.kh === 0 && combinations.amax > 0 && lengthensAnchors(combinations.code);
  return {
    effect: isLengthened ? seismicFreeLength(toWedge, combinations.amax) : toWedge,
    resistance: tieback.freeLength,
    quantity: 'length',
    working: () => ({
      formula: isLengthened ? 'Lw (1 + 1.5 amax) ≤ Lf' : 'Lw ≤ Lf',
      inputs: [
        given('Lw', 'Length to the slip plane of the wedge', toWedge, 'length'),
        ...(isLengthened ? [given('amax', 'Peak acceleration', combinations.amax, 'acceleration')] : []),
        given('Lf', 'Free length', tieback.freeLength, 'length'),
      ],
    }),
  };
}
