import {
  basePressure,
  bearingCapacity,
  bearingFactors,
  bromsInSand,
  bulbResistance,
  pileCapacity,
  pileForces,
  schneebeliCoefficient,
  settlementAt,
  terzaghiFactor,
  type Stratum,
} from '@berm/ground';
import { beamOnSprings } from '@berm/structures';
import { type VerificationCase, within, withinPercent } from './verification-case.ts';

const APART = 'A separate calculation, apart from Berm';

const close = (label: string, expected: number, actual: number) =>
  withinPercent(label, expected, actual, 0.5);

function sand(bottom: number, friction: number, more: object = {}): Stratum {
  const weights = {
    unitWeight: 18,
    moistWeight: 18,
    buoyantWeight: 8.19,
    isSubmerged: false,
    isPervious: true,
  };
  const strength = { behaviour: 'drained', friction, cohesion: 0, su: undefined, wallFriction: 0 } as const;
  return {
    material: 'sand',
    top: 0,
    bottom,
    overconsolidation: 1,
    stiffness: undefined,
    ...weights,
    ...strength,
    ...more,
  };
}

export const foundationCases: VerificationCase[] = [
  {
    id: 'RW-17',
    title: 'Bearing capacity factors',
    source: 'Guía de cimentaciones en obras de carretera (2009), as quoted in the tests of the XC project',
    basis: 'published',
    rows() {
      const { Nq, Nc, Ngamma } = bearingFactors('annex-d', 30);
      return [
        within('Nq at 30°', 18.4, Nq, 0.05),
        within('Nc', 30.1, Nc, 0.05),
        within('Nγ', 20.1, Ngamma, 0.05),
      ];
    },
  },
  {
    id: 'RW-17',
    title: 'Bearing of a strip under a leaning, eccentric load',
    source: APART,
    basis: 'independently computed',
    rows() {
      const sizes = { width: 3, effectiveWidth: 2.4, depth: 1, baseTilt: 0, groundSlope: 0 };
      const footing = {
        ...sizes,
        normal: 400,
        shear: 100,
        friction: 30,
        cohesion: 10,
        adhesion: 10,
        overburden: 18,
        unitWeight: 18,
      };
      const undrained = { ...footing, friction: 0, cohesion: 60, adhesion: 60 };
      return [
        close('Annex D (kPa)', 572.5, bearingCapacity('annex-d', footing).pressure),
        close('Brinch Hansen (kPa)', 514.9, bearingCapacity('hansen', footing).pressure),
        close('Vesić (kPa)', 637.7, bearingCapacity('vesic', footing).pressure),
        close('Meyerhof (kPa)', 590.5, bearingCapacity('meyerhof', footing).pressure),
        close('Annex D, undrained (kPa)', 257.5, bearingCapacity('annex-d', undrained).pressure),
        close('Terzaghi’s Nq at 30°', 22.46, terzaghiFactor(30)),
      ];
    },
  },
  {
    id: 'RW-18',
    title: 'A base that lifts, and the settlement of a strip',
    source: `${APART}; the 2:1 spread gives 30 ln 3`,
    basis: 'independently computed',
    rows() {
      const { contact, atToe } = basePressure(300, 0.8, 3);
      const load = { from: 0, to: 3, atFrom: 100, atTo: 100 };
      const strata = [sand(-6, 30, { stiffness: { oedometerModulus: 1e4, poissonRatio: 0.3 } })];
      const settled = (spread) => 1000 * settlementAt(1.5, load, strata, spread).consolidation;
      return [
        close('N 300, B 3, e 0.8: width in contact (m)', 2.1, contact),
        close('Peak pressure (kPa)', 285.7, atToe),
        withinPercent('Settlement with a 2:1 spread (mm)', 32.96, settled('two-to-one'), 1),
        withinPercent('By Boussinesq (mm)', 36.41, settled('boussinesq'), 1),
      ];
    },
  },
  {
    id: 'RW-19',
    title: 'Piles: shares, capacity, side resistance and deflection',
    source: `${APART}, and Hetényi’s (1946) closed form for the long pile`,
    basis: 'independently computed',
    rows() {
      const rows = [-1.2, 0, 1.2].map((offset) => ({ offset, rake: 0 }));
      const { vertical } = pileForces(rows, { vertical: 1200, shear: 0, moment: 360 }, 0);
      const column = { strata: [sand(-30, 32)], waterLevel: -Infinity, waterUnitWeight: 9.81 };
      const bored = pileCapacity(column, { diameter: 0.6, head: 0, tip: -12, isDriven: false });
      const broms = bromsInSand({ diameter: 0.6, length: 3, yieldMoment: 400 }, 30, 18);
      const { toShear, toMoment, fixity } = beamOnSprings(
        25,
        (30e6 * Math.PI * 0.6 ** 4) / 64,
        () => 20_000 * 0.6,
      );
      return [
        ...[250, 400, 550].map((expected, row) =>
          close(`Force in row ${row + 1} (kN)`, expected, vertical[row]),
        ),
        close('Bored pile: Nq', 27.54, bored.bearingFactor),
        close('Its base (kN)', 1261.6, bored.base),
        close('Its shaft (kN)', 414, bored.shaft),
        close('Broms, short pile (kN)', 437.4, broms.short),
        close('Broms, long pile (kN)', 412.2, broms.long),
        close(
          'Fixed head: deflection (mm)',
          2.951,
          1e5 * (toShear.deflections[0] - fixity * toMoment.deflections[0]),
        ),
        close('Fixed head: moment (kNm)', 141.2, 100 * fixity),
        close('Free head: deflection (mm)', 5.901, 1e5 * toShear.deflections[0]),
        close('Free head: moment (kNm)', 91.05, 100 * Math.max(...toShear.moments)),
      ];
    },
  },
  {
    id: 'RW-20',
    title: 'Pull-out of a grouted bulb',
    source: `Schneebeli’s tabulated coefficients. The two forces are computed apart from Berm`,
    basis: 'published',
    rows: () => [
      ...[
        [20, 1.3],
        [30, 5.5],
        [40, 30],
      ].map(([friction, expected]) =>
        withinPercent(`K at ${friction}°`, expected, schneebeliCoefficient(friction), 3),
      ),
      close('Schneebeli (kN)', 1418.6, bulbResistance(0.15, 6, 90 * schneebeliCoefficient(30))),
      close('Bustamante and Doix (kN)', 508.9, bulbResistance(0.15, 6, 150, 1.2)),
    ],
  },
];
