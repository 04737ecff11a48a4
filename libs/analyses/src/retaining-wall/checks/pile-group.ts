import { type Combination, correlationFactors } from '@berm/codes';
import type { Point } from '@berm/drawing';
import { type PileForces, pileForces } from '@berm/ground';
import { DEGREE, tanDegrees } from '@berm/numerics';
import {
  type BeamOnSprings,
  beamOnSprings,
  concreteRules,
  type ConcreteRules,
  type PileCase,
  STEEL_MODULUS,
  tubeProperties,
} from '@berm/structures';
import { momentAbout } from '../forces/actions.ts';
import { factorIn } from '../forces/arrangements.ts';
import type { DesignCase, LoadedWall } from '../forces/loaded-wall.ts';
import { pileHeads } from '../geometry/wall-geometry.ts';
import type { Piles } from '../schema/supports-schema.ts';
import { type PileRow, pileRows } from '../site/pile-rows.ts';

/** What one pile of each row carries in one case. */
export interface PileLoading extends PileForces {
  readonly designCase: DesignCase;
  /** Along each pile. */
  readonly axial: readonly number[];
  readonly deflection: number;
  /** The greatest along the pile. */
  readonly bending: number;
  readonly shearing: number;
}

/** The piles under one repeating bay of a wall, joined by its base as a rigid cap. */
export class PileGroup {
  readonly piles: Piles;
  readonly heads: readonly Point[];
  readonly rows: readonly PileRow[];
  /** Of concrete piles. */
  readonly rules: ConcreteRules | undefined;
  /** EA. */
  readonly axialStiffness: number;
  readonly beam: BeamOnSprings;
  readonly #centre: Point;

  constructor({ site, geometry, combinations }: LoadedWall, piles: Piles) {
    const { length, diameter, subgradeModulus: atHead, subgradeModulusAtTip: atTip = atHead } = piles;
    this.piles = piles;
    this.heads = pileHeads(geometry, piles);
    this.rows = pileRows(site, geometry, piles);
    this.#centre = [mean(this.heads.map(([x]) => x)), mean(this.heads.map(([, y]) => y))];
    this.rules =
      piles.kind === 'concrete' ? concreteRules(piles.concrete, combinations.concreteStandard) : undefined;
    const solid = { area: (Math.PI * diameter ** 2) / 4, inertia: (Math.PI * diameter ** 4) / 64 };
    const { area, inertia } = piles.kind === 'micropile' ? tubeProperties(piles.tube) : solid;
    const modulus = this.rules?.ecm ?? STEEL_MODULUS;
    this.axialStiffness = modulus * area;
    this.beam = beamOnSprings(
      length,
      modulus * inertia,
      (depth) => diameter * (atHead + ((atTip - atHead) * depth) / length),
    );
  }

  loading(designCase: DesignCase): PileLoading {
    const { actions, arrangement, resultant } = designCase;
    const { spacing, rake } = this.piles;
    const moment = actions.reduce(
      (sum, action) => sum + factorIn(arrangement, action) * momentAbout(action, this.#centre),
      0,
    );
    const rows = this.heads.map(([x], row) => ({
      offset: this.#centre[0] - x,
      rake: row === 0 ? tanDegrees(rake) : 0,
    }));
    const forces = pileForces(
      rows,
      {
        vertical: spacing * resultant.downward,
        shear: spacing * resultant.outward,
        moment: spacing * moment,
      },
      this.beam.fixity,
    );
    const greatest = (key: 'moments' | 'shears'): number =>
      Math.max(...this.along(forces, key).map(Math.abs));
    return {
      ...forces,
      designCase,
      axial: forces.vertical.map((force, row) => force / Math.cos(row === 0 ? rake * DEGREE : 0)),
      deflection: this.along(forces, 'deflections')[0]!,
      bending: greatest('moments'),
      shearing: greatest('shears'),
    };
  }

  along({ shear, headMoment }: PileForces, key: 'deflections' | 'moments' | 'shears'): number[] {
    const { toShear, toMoment } = this.beam;
    return toShear[key].map((value, node) => shear * value + headMoment * toMoment[key][node]!);
  }
}

/** The greatest bending of a case goes with the axial force of its most and its least loaded row. */
export function sectionCases({ axial, bending, shearing, designCase }: PileLoading): PileCase[] {
  return [...new Set([Math.min(...axial), Math.max(...axial)])].map((force) => ({
    axial: force,
    moment: bending,
    shear: shearing,
    title: designCase.title,
  }));
}

/** ξ goes only with strengths that have not been factored, and only with partial factors. */
export function correlationOf(
  { combinations: { code } }: LoadedWall,
  { piles }: PileGroup,
  { materials }: Combination,
  isTyped: boolean,
): number {
  if (code.kind === 'global' || (materials.friction !== 1 && !isTyped)) return 1;
  return correlationFactors(
    code.kind === 'eurocode-7' ? 'eurocode-pile-calculated' : 'ntc-pile-calculated',
    piles.profiles,
  ).mean;
}

function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
