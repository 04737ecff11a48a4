import {
  type Check,
  check,
  given,
  governing,
  numberColumn,
  type Table,
  tabulate,
  utilisationOf,
  type WorkingInput,
} from '@berm/analysis';
import { DEGREE, tanDegrees } from '@berm/numerics';
import type { NailCheckOptions } from './nail-checks-schema.ts';

/** The ultimate bond of a deformed bar is this times √fcu, both in MPa. */
const BOND_COEFFICIENT = 0.5;

/** One row of nails, in kN, m, kPa and degrees. Forces are those of one nail. */
export interface NailRow {
  readonly number: number;
  readonly force: number;
  readonly barDiameter: number;
  readonly yieldStrength: number;
  readonly holeDiameter: number;
  readonly inclination: number;
  /** Beyond the slip surface. */
  readonly bondLength: number;
  /** Effective, at the middle of the bond. */
  readonly verticalStress: number;
  readonly cohesion: number;
  readonly friction: number;
}

export interface NailCapacities {
  /** Allowable. */
  readonly bar: number;
  readonly grout: number;
  /** Ultimate. */
  readonly ground: number;
  readonly lateralCoefficient: number;
}

/**
 * The three capacities of a grouted nail, as the GeoStru Slope manual gives them. The friction on the grout acts on
 * twice its diameter, and not on its perimeter as it does in HA 68/94.
 */
export function nailCapacities(row: NailRow, options: NailCheckOptions): NailCapacities {
  const { holeDiameter, bondLength, friction } = row;
  const diameter = Math.max(0, row.barDiameter - options.sacrificial);
  const bondStress = 1000 * BOND_COEFFICIENT * Math.sqrt(options.groutStrength / 1000);
  const lateralCoefficient = 1 - (row.inclination / 90) * Math.sin(friction * DEGREE);
  const grip = Math.PI * row.cohesion + 2 * lateralCoefficient * row.verticalStress * tanDegrees(friction);
  return {
    bar: (row.yieldStrength * Math.PI * diameter ** 2) / 4 / options.barFactor,
    grout: (bondStress * Math.PI * diameter * bondLength) / options.groutFactor,
    ground: grip * holeDiameter * bondLength,
    lateralCoefficient,
  };
}

/** Each check at its worst row, and a table of every row. */
export function nailResults(
  rows: readonly NailRow[],
  options: NailCheckOptions,
): { checks: Check[]; tables: Table[] } {
  if (rows.length === 0) return { checks: [], tables: [] };
  const checked = rows.map((row) => {
    const capacities = nailCapacities(row, options);
    return { ...row, ...capacities, checks: rowChecks(row, capacities, options) };
  });
  type Row = (typeof checked)[number];
  const table = tabulate<Row>('nails', 'Nails, row by row', checked, [
    numberColumn('row', 'Row', 'count', 0, (row) => row.number),
    numberColumn('force', 'Tr', 'force', 1, (row) => row.force),
    numberColumn('bondLength', 'Le', 'length', 2, (row) => row.bondLength),
    numberColumn('stress', 'σ′v', 'pressure', 1, (row) => row.verticalStress),
    numberColumn('bar', 'Bar Ta', 'force', 1, (row) => row.bar),
    numberColumn('grout', 'Bar to grout Tb', 'force', 1, (row) => row.grout),
    numberColumn('ground', 'Grout to ground Tf', 'force', 1, (row) => row.ground),
    numberColumn('groundFactor', 'Tf / Tr', 'ratio', 2, (row) => row.ground / row.force),
    numberColumn('utilisation', 'Utilisation', 'utilisation', 3, (row) =>
      utilisationOf(governing(row.checks)!),
    ),
  ]);
  return {
    checks: [0, 1, 2].map((index) => governing(checked.map((row) => row.checks[index]!))!),
    tables: [table],
  };
}

function rowChecks(row: NailRow, capacities: NailCapacities, options: NailCheckOptions): Check[] {
  const checkOf = (
    id: string,
    title: string,
    resistance: number,
    formula: string,
    inputs: WorkingInput[],
  ): Check =>
    check({
      id,
      title,
      effect: row.force,
      resistance,
      quantity: 'force',
      working: {
        formula,
        inputs: [
          given('n', 'Row', row.number, 'count'),
          given('Tr', 'Force in one nail', row.force, 'force'),
          ...inputs,
        ],
      },
    });
  const diameter = given(
    'd',
    'Diameter after corrosion',
    Math.max(0, row.barDiameter - options.sacrificial),
    'detail',
  );
  const length = given('Le', 'Length beyond the slip surface', row.bondLength, 'length');
  const factor = (value: number): WorkingInput => given('F', 'Factor of safety', value, 'ratio');
  return [
    checkOf('nail-bar', 'Nails: tension in the bar', capacities.bar, 'Tr ≤ fy π d² / (4 F)', [
      diameter,
      given('fy', 'Yield strength', row.yieldStrength, 'strength'),
      factor(options.barFactor),
    ]),
    checkOf(
      'nail-grout',
      'Nails: bond of the bar to the grout',
      capacities.grout,
      'Tr ≤ 0.5 √fcu π d Le / F, with fcu in MPa',
      [
        diameter,
        length,
        given('fcu', 'Cube strength of the grout', options.groutStrength, 'strength'),
        factor(options.groutFactor),
      ],
    ),
    checkOf(
      'nail-ground',
      'Nails: bond of the grout to the ground',
      capacities.ground / options.groundFactor,
      'Tr ≤ (π D c′ + 2 D Kα σ′v tan φ′) Le / F',
      [
        length,
        given('D', 'Hole diameter', row.holeDiameter, 'detail'),
        given('c′', 'Cohesion', row.cohesion, 'pressure'),
        given('φ′', 'Friction angle', row.friction, 'angle'),
        given('σ′v', 'Vertical effective stress at the middle of Le', row.verticalStress, 'pressure'),
        given('Kα', 'Coefficient, 1 − (δ/90°) sin φ′', capacities.lateralCoefficient, 'ratio'),
        factor(options.groundFactor),
      ],
    ),
  ];
}
