import { error, info, type Message, warning } from '@berm/analysis';
import { type Column, strataBetween, type Stratum } from '@berm/ground';
import { undersideAt, type WallGeometry } from '../geometry/wall-geometry.ts';
import type { WallDefinition } from '../schema/wall-schema.ts';
import { pileRows } from './pile-rows.ts';
import { HAIR, type WallSite } from './wall-site.ts';

/** A soil counts for bearing down to this many widths under the base. */
const BEARING_DEPTH = 2;
/** A base that is drawn on a boundary stands on the soil under it. */
const SEATING = 2e-3;

/** A soil that the wall bears on, directly or through the soil above it. */
export interface BearingSoil {
  readonly stratum: Stratum;
  /** Of its top below the base. */
  readonly depth: number;
  /** The strata between the two. */
  readonly cover: readonly Stratum[];
}

/** The soils under the toe, the middle and the heel of a base. A check takes the worst of them. */
export class Foundation {
  /** Each from the underside down. */
  readonly columns: readonly (readonly Stratum[])[];
  readonly soils: readonly BearingSoil[];
  /** Those that a key passes through, and those just under the lowest point of the key and the heel. */
  readonly byKey: readonly Stratum[];
  readonly underKey: readonly Stratum[];
  /** The higher of the levels in front and behind. */
  readonly waterLevel: number;

  constructor(site: WallSite, geometry: WallGeometry) {
    const { toe, heel, key } = geometry;
    this.waterLevel = Math.max(site.waterBehind, site.waterInFront);
    this.columns = [toe[0] + HAIR, (toe[0] + heel[0]) / 2, heel[0] - HAIR].map((x) =>
      strataUnder(site.columnAt(x, this.waterLevel), undersideAt(geometry, x)[1]),
    );

    const columns = key ? [...this.columns, site.columnAt(key[1][0], this.waterLevel).strata] : [];
    const [root, tip] = key ? [key[0][1], key[1][1]] : [0, 0];
    const lowest = Math.min(tip, heel[1]);
    this.byKey = distinct(
      columns
        .flat()
        .filter(({ top, bottom }) => top > tip + SEATING && bottom < Math.max(root, toe[1]) - SEATING),
    );
    this.underKey = distinct(
      columns.flatMap((strata) => strata.find(({ bottom }) => bottom < lowest - SEATING) ?? []),
    );

    this.soils = bearingSoils(this.columns, heel[0] - toe[0]);
  }

  /** Those that touch the base. */
  get contacts(): Stratum[] {
    return this.soils.filter(({ depth }) => depth === 0).map(({ stratum }) => stratum);
  }
}

/** From the underside of a base down. */
export function strataUnder(column: Column, level: number): Stratum[] {
  const strata = strataBetween(column, level, -Infinity);
  return strata.length > 1 && strata[0]!.bottom > level - SEATING
    ? [{ ...strata[1]!, top: level }, ...strata.slice(2)]
    : strata;
}

/** The soils in some columns under a base that could limit its bearing. */
export function bearingSoils(columns: readonly (readonly Stratum[])[], width: number): BearingSoil[] {
  const soils = new Map<string, BearingSoil>();
  for (const strata of columns) {
    strata.forEach((stratum, index) => {
      const depth = strata[0]!.top - stratum.top;
      const isNew =
        stratum.material !== strata[index - 1]?.material || (stratum.su ?? 0) < (strata[index - 1]!.su ?? 0);
      const isShielded = strata.slice(0, index).some(({ behaviour }) => behaviour === 'rock');
      if (isNew && !isShielded && depth < BEARING_DEPTH * width)
        soils.set(`${stratum.material} ${depth.toFixed(3)} ${stratum.su}`, {
          stratum,
          depth,
          cover: strata.slice(0, index),
        });
    });
  }
  return [...soils.values()];
}

function distinct(strata: readonly Stratum[]): Stratum[] {
  return [...new Map(strata.map((stratum) => [`${stratum.material} ${stratum.su}`, stratum])).values()];
}

export function diagnoseFoundation(
  { foundation: base, piles }: WallDefinition,
  foundation: Foundation,
  site: WallSite,
  geometry: WallGeometry,
): Message[] {
  if (piles) return diagnosePileGround(site, piles, geometry);
  return foundation.contacts.flatMap(({ material, behaviour, friction }): Message[] => {
    const related = [['materials', material]];
    if (behaviour === 'rock') {
      return base.friction === undefined
        ? [
            error(
              'base-friction-needed',
              `The wall stands on "${material}", which has no friction angle. Give the foundation a base friction.`,
              { related },
            ),
          ]
        : [
            info(
              'bearing-on-rock',
              `"${material}" has no strength to check, so bearing on it is not checked. Compare the base pressure with its allowable one.`,
              { related },
            ),
          ];
    }
    return behaviour === 'drained' && (base.friction ?? 0) > friction
      ? [
          warning(
            'base-friction-too-great',
            `The base friction is greater than the friction angle of "${material}", so the soil’s is used.`,
            { related },
          ),
        ]
      : [];
  });
}

function diagnosePileGround(
  site: WallSite,
  piles: NonNullable<WallDefinition['piles']>,
  geometry: WallGeometry,
): Message[] {
  const rows = pileRows(site, geometry, piles);
  if (rows.some(({ column, tip }) => (column.strata.at(-1)?.bottom ?? 0) > tip - piles.diameter))
    return [
      error(
        'piles-below-section',
        'The section does not reach a diameter below the tips of the piles. Extend it downward.',
      ),
    ];
  const rock = rows
    .flatMap(({ column, head, tip }) => strataBetween(column, head, tip - 2 * piles.diameter))
    .find(({ behaviour }) => behaviour === 'rock');
  if (!rock || piles.kind === 'micropile' || piles.basePressure !== undefined) return [];
  const text = `The piles reach "${rock.material}", which has no strength to compute with. Give them an ultimate base pressure.`;
  return [error('pile-resistance-needed', text, { related: [['materials', rock.material]] })];
}
