import type { ChosenCode, Combination } from '@berm/codes';
import {
  bulbResistance,
  designAngle,
  effectiveStress,
  GROUTED_SOILS,
  type MaterialFactors,
  schneebeliCoefficient,
  type Stratum,
  tendonBond,
} from '@berm/ground';
import { DEGREE, tanDegrees } from '@berm/numerics';
import { anchorFactors } from '../../anchor-factors.ts';
import { alongAnchor } from '../embedded-works.ts';
import type { Side } from '../ground/embedded-site.ts';
import type { Anchor } from '../schema/supports-schema.ts';
import { tendonArea } from '../solve/support-springs.ts';
import { ANCHOR_STEP } from './anchorage.ts';
import { resolved } from '../support-library.ts';

/** The share of su that grips a bulb with no typed adhesion. */
const ADHESION = 0.5;

interface BondSoil {
  readonly stratum: Stratum;
  readonly stress: number;
}

/** The design resistances of one anchor. */
export interface AnchorCapacity {
  readonly skinFriction: number;
  readonly stress: number;
  /** ξ times γa. */
  readonly divisor: number;
  readonly pullOut: number;
  readonly bond: number;
  readonly steel: number;
}

/** The ground along an anchor, beyond its free length. Surcharges are left out of its stress. */
export class BondGround {
  readonly #anchor: Anchor;
  readonly #freeLength: number;
  readonly #side: Side;
  readonly #known = new Map<number, BondSoil | undefined>();

  constructor(anchor: Anchor, freeLength: number, side: Side) {
    this.#anchor = anchor;
    this.#freeLength = freeLength;
    this.#side = side;
  }

  /** There is none if the bond leaves the ground. */
  capacity(
    length: number,
    combination: Combination,
    code: ChosenCode | undefined,
  ): AnchorCapacity | undefined {
    const anchor = this.#anchor;
    const count = Math.ceil(length / ANCHOR_STEP - 1e-9);
    const soils = Array.from({ length: count }, (_, part) => this.#soilAt(((part + 0.5) * length) / count));
    if (!soils.every((soil) => soil !== undefined)) return undefined;
    const mean = (of: (soil: BondSoil) => number): number =>
      soils.reduce((sum, soil) => sum + of(soil), 0) / count;
    const skinFriction = mean((soil) => skinFrictionIn(anchor, soil, combination.materials));
    const { pullOut } = anchor;
    const tendon = resolved(anchor.tendon);
    const isTyped = pullOut.kind === 'given' || pullOut.kind === 'pressuremeter';
    const factors = anchorFactors(
      { ...anchor, isTyped, behaviours: soils.map(({ stratum }) => stratum.behaviour) },
      combination,
      code,
    );
    return {
      skinFriction,
      stress: mean(({ stress }) => stress),
      divisor: factors.ground,
      pullOut: bulbResistance(anchor.holeDiameter, length, skinFriction, anchor.expansion) / factors.ground,
      bond: tendonBond(
        tendon.kind === 'strands' ? tendon.count : 1,
        tendon.diameter,
        length,
        anchor.groutBond,
      ),
      steel: (tendonArea(anchor) * tendon.strength) / factors.tendon,
    };
  }

  #soilAt(distance: number): BondSoil | undefined {
    if (!this.#known.has(distance)) {
      const [x, y] = alongAnchor(this.#anchor, this.#freeLength + distance);
      const column = this.#side.columnAt(x);
      const stratum = column.strata.find(({ top, bottom }) => top >= y && bottom < y);
      this.#known.set(distance, stratum && { stratum, stress: effectiveStress(column, stratum, y) });
    }
    return this.#known.get(distance);
  }
}

function skinFrictionIn(
  { pullOut }: Anchor,
  { stratum, stress }: BondSoil,
  materials: MaterialFactors,
): number {
  if (pullOut.kind === 'given') return pullOut.skinFriction;
  if (pullOut.kind === 'pressuremeter') {
    const [atNone, growth] = GROUTED_SOILS[pullOut.soil];
    return atNone + growth * pullOut.limitPressure;
  }
  if (stratum.behaviour !== 'drained')
    return (pullOut.adhesion || ADHESION * stratum.cohesion) / materials.undrained;
  const [friction, adhesion] = [
    designAngle(stratum.friction, materials),
    pullOut.adhesion / materials.cohesion,
  ];
  if (pullOut.kind === 'schneebeli') return schneebeliCoefficient(friction) * stress + adhesion;
  const coefficients = {
    active: tanDegrees(45 - friction / 2) ** 2,
    'at-rest': (1 - Math.sin(stratum.friction * DEGREE)) * Math.sqrt(stratum.overconsolidation),
    passive: tanDegrees(45 + friction / 2) ** 2,
  };
  const grip = tanDegrees(
    pullOut.friction === undefined ? friction : designAngle(pullOut.friction, materials),
  );
  return (pullOut.coefficient ?? coefficients[pullOut.pressure]) * stress * grip + adhesion;
}
