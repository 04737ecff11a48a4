import { diagnoseClass, indicativeValues, materialSchema } from '@berm/ground';
import { nailChecksSchema } from '../../libs/analyses/src/reinforcement/nail-checks-schema.ts';
import { nailCapacities } from '../../libs/analyses/src/reinforcement/nail-checks.ts';
import EXAMPLE from '../../docs/examples/geogrid-slope.json' with { type: 'json' };
import { designed, sheets } from '../support/reinforced.ts';
import {
  clay,
  codesOf,
  line,
  polyline,
  rowsOf,
  soil,
  solve,
  solveFile,
  uniformSlope,
  valuesOf,
} from '../support/slopes.ts';
import { worked } from '../support/walls.ts';
import { type VerificationCase, within, withinPercent } from './verification-case.ts';

const NOTE = 'Highways Agency Advice Note HA 68/94';
const APART = 'A separate program, apart from Berm';

const force = (label: string, expected: number, actual: number) =>
  withinPercent(`${label} (kN/m)`, expected, actual, 0.5);
const length = (label: string, expected: number, actual: number, tolerance = 0.05) =>
  within(`${label} (m)`, expected, actual, tolerance);
const count = (label: string, expected: number, actual: number) => within(label, expected, actual, 0);
const each = (label: string, expected: number[], actual: number[], tolerance = 0.05) => [
  count(`${label}: layers`, expected.length, actual.length),
  ...expected.map((value, index) => length(`${label} ${index + 1}`, value, actual[index], tolerance)),
];
const column = (result, id: string, table = 'layers') => rowsOf(result, table).map((row) => row[id]);
const heel = ({ values }, height: number, x: number, y: number, angle: number) => [
  length('X', x, values.heelX, 0.05 * height),
  length('Y', y, values.heelY, 0.05 * height),
  within('θ1 (°)', angle, values.wedgeAngle, 2.5),
];
const wet = (ru: number) => ({ porePressure: { model: 'ru', ru } });

/** The standard's own lengths, whatever the intermediate mechanisms need. */
const STANDARD = { kind: 'automatic', lengthen: false };
export const NAILS = {
  kind: 'nail',
  barDiameter: 0.016,
  yieldStrength: 275e3,
  damage: 1.05,
  environment: 1.2,
  material: 1.05,
  spacing: 1,
  holeDiameter: 0.15,
  interaction: 0.9,
  slidingFactor: 1,
};
export const CUTTING = { height: 6, angle: 70, reinforcement: NAILS, layout: STANDARD };
export const CUTTING_SOIL = soil(20, 0, 20, wet(0.15));
const SURCHARGED = {
  height: 10,
  angle: 60,
  surcharge: 10,
  reinforcement: { kind: 'geotextile', strength: 20, interaction: 0.8 },
  layout: STANDARD,
};
const REPAIR = {
  height: 7,
  angle: 26.565,
  layout: STANDARD,
  reinforcement: {
    kind: 'geotextile',
    strength: 21,
    interaction: 0.8,
    damage: 1.1,
    environment: 1.1,
    material: 1.1,
  },
};

const published: VerificationCase[] = [
  {
    id: 'RS-EX1',
    title: 'HA 68/94 examples 1 and 2: the depths of the layers',
    source: `${NOTE}, Appendix J. Their soils are lost, so others are taken that need the same number of layers`,
    basis: 'published',
    rows: () => [
      ...each(
        'Example 1, depth',
        [1.4, 2.8, 4, 4.9, 5.7, 6.3, 6.9, 7.5, 8],
        column(designed(soil(20, 0, 30), { height: 8, angle: 60, reinforcement: sheets(15) }), 'depth'),
        0.06,
      ),
      ...each(
        'Example 2, depth',
        [1.1, 2.7, 4, 5, 5.8, 6.6, 7.3, 7.9, 8.5, 9, 9.5, 10],
        column(designed(soil(20, 0, 30), SURCHARGED), 'depth'),
        0.06,
      ),
    ],
  },
  {
    id: 'RS-EX3',
    title: 'HA 68/94 example 3: a nailed cutting',
    source: `${NOTE}, Appendix J. The soil and the slope were recovered from its arithmetic`,
    basis: 'published',
    rows() {
      const result = designed(CUTTING_SOIL, CUTTING);
      const short = designed(CUTTING_SOIL, { ...CUTTING, layout: { ...STANDARD, shortTopNail: true } });
      const { tMax, baseLength, designStrength, layers, topAnchorage } = result.values;
      return [
        force('Tmax', 207, tMax),
        length('LB', 5.1, baseLength),
        force('Pdes', 41.8, designStrength),
        count('N', 5, layers - 1),
        length('z1', 1.3, column(result, 'depth')[0]),
        length('z2', 2.7, column(result, 'depth')[1]),
        length('Le1', 7.5, topAnchorage),
        length('Le2, with shorter top nails', 5.2, column(short, 'outside', 'layer-forces')[1]),
        length('L′e1', 5.8, short.values.topAnchorage),
        length('S′h1', 0.77, column(short, 'horizontalSpacing')[0], 0.01),
      ];
    },
  },
  {
    id: 'RS-EX4',
    title: 'HA 68/94 example 4: a geogrid slope, and a hybrid',
    source: `${NOTE}, Appendix J, as \`docs/examples/geogrid-slope.json\` holds it. The Advice Note rounds Le1 up`,
    basis: 'published',
    rows() {
      const result = solveFile(EXAMPLE);
      const { main } = EXAMPLE.analyses;
      const { kind, spacing, slidingFactor, ...nail } = NAILS;
      const hybrid = solveFile({
        ...EXAMPLE,
        analyses: { main: { ...main, hybrid: { ...nail, angle: 30 } } },
      });
      const needed = 41.79 / valuesOf(hybrid).nailSpacing;
      return [
        force('Tmax', 266, result.values.tMax),
        ...heel(result, 8, 2, 0, 53),
        length('LB', 8.2, result.values.baseLength),
        count('N', 10, result.values.layers - 1),
        length('z1', 1.26, column(result, 'depth')[0]),
        within('Le1, rounded up (m)', 1.6, Math.ceil(10 * result.values.topAnchorage) / 10, 0),
        within('ζ of nails at 10°', 1.15, needed / 27, 0.005),
        force('Force of a row of nails', 31, needed),
      ];
    },
  },
  {
    id: 'RS-EX5',
    title: 'HA 68/94 example 5: the repair of a slip',
    source: `${NOTE}, Appendix J`,
    basis: 'published',
    rows() {
      const slip = { x: 11, y: 3.8, angle: 35 };
      const failed = designed(soil(20, 1.5, 20), { ...REPAIR, mechanism: slip });
      const back = designed(soil(20, 1.5, 30), { ...REPAIR, backAnalysis: slip });
      const result = designed(soil(20, 0, 18.3), REPAIR);
      return [
        within('T of the slip, just at failure (kN/m)', 0, failed.values.trialForce, 1),
        within('φ′ by back-analysis (°)', 20, back.values.failureFriction, 0.2),
        within('Design φ′ (°)', 18.3, back.values.designFriction, 0.2),
        force('Tmax', 77, result.values.tMax),
        ...heel(result, 7, 8.7, 0, 42),
        length('LB', 14, result.values.baseLength, 0.15),
        force('Pdes', 15.8, result.values.designStrength),
        length('Le1', 1, result.values.topAnchorage),
        ...each('Depth', [1.6, 3.1, 4.4, 5.4, 6.3, 7], column(result, 'depth')),
      ];
    },
  },
  {
    id: 'RS-EX6',
    title: 'HA 68/94 example 6: a cut into an unstable slope',
    source: `${NOTE}, Appendix J`,
    basis: 'published',
    rows() {
      const material = soil(20, 2, 22, wet(0.25));
      const reinforcement = { ...NAILS, interaction: 0.8 };
      const whole = designed(material, {
        height: 3,
        angle: 60,
        upperSlope: { angle: 27, height: 9, spacing: 2 },
        reinforcement,
        layout: STANDARD,
      });
      const upper = designed(material, {
        height: 6,
        angle: 27,
        reinforcement: { ...reinforcement, spacing: 2 },
        layout: STANDARD,
      });
      const below = column(whole, 'depth').filter((depth) => depth > 1e-6);
      return [
        force('Tmax', 160, whole.values.tMax),
        ...heel(whole, 3, 8, 0.8, 45),
        length('LB', 10.7, whole.values.baseLength),
        count('N', 4, below.length - 1),
        length('z1', 0.75, below[0]),
        length('Le1', 3.2, whole.values.topAnchorage),
        force('Upper slope: Tmax', 37, whole.values.upperTMax),
        ...heel(upper, 6, 6.6, -0.2, 40).map((row) => ({ ...row, label: `Upper slope: ${row.label}` })),
        length('Upper slope: LB', 8.4, whole.values.upperBaseLength),
        count('Upper slope: N', 2, upper.values.layers - 1),
        length('Upper slope: z1', 2.1, column(upper, 'depth')[0]),
        length('Upper slope: Le1', 5.9, upper.values.topAnchorage),
      ];
    },
  },
  {
    id: 'RS-PLATE',
    title: 'A nail plate, and an allowance for corrosion',
    source: `${NOTE}, appendices C and E. The formula for η was recalled, since its figure is lost`,
    basis: 'published',
    rows() {
      const bar = {
        kind: 'nail',
        barDiameter: 0.016,
        holeDiameter: 0.15,
        spacing: 1,
        interaction: 0.9,
        yieldStrength: 25 / (Math.PI * 0.008 ** 2),
      };
      const plates = designed(soil(20, 0, 35, wet(0.15)), {
        ...CUTTING,
        reinforcement: bar,
        facing: { kind: 'plates', size: 0.4 },
      });
      const corroded = designed(CUTTING_SOIL, { ...CUTTING, reinforcement: { ...bar, corrosion: 0.001 } });
      return [
        within('η (kN/m³)', 469, worked(plates, 'plates', 'η'), 1),
        length('Side of the plate', 0.376, plates.values.plateSize, 0.002),
        within('fe of a 16 mm bar that loses 1 mm', 1.3, 25 / corroded.values.designStrength, 0.05),
      ];
    },
  },
  {
    id: 'RS-NAIL, SX-11',
    title: 'Three checks of each row of nails',
    source: 'The worked example of the GeoStru Slope manual',
    basis: 'published',
    rows: () =>
      (
        [
          ['E', 25, 3.3, 3.4, 0, 79.66, 205.26, 36.65],
          ['D', 25, 3.8, 5.3, 0, 79.66, 236.36, 62.45],
          ['C', 25, 4.3, 7.2, 0, 79.66, 267.46, 93.58],
          ['B', 32, 8.2, 9.7, 1.4, 141.62, 680.06, 220.16],
          ['A', 32, 9.7, 9.4, 3, 141.62, 804.46, 230.92],
        ] as const
      ).flatMap(([name, bar, bondLength, cover, head, ...expected]) => {
        const nail = {
          number: 1,
          force: 0,
          barDiameter: bar / 1000,
          yieldStrength: 460e3,
          holeDiameter: 0.1,
          inclination: 15,
          bondLength,
        };
        const found = nailCapacities(
          { ...nail, verticalStress: 20 * cover - 9.81 * head, cohesion: 5, friction: 38 },
          nailChecksSchema.parse({}),
        );
        return ['bar', 'grout', 'ground'].map((key, index) =>
          within(`Row ${name}: ${key} (kN)`, expected[index], found[key], 0.02),
        );
      }),
  },
  {
    id: 'RS-RANGE',
    title: 'The ranges of a soil class',
    source:
      'The soil database of the ReActiv 2 Reference Manual. A value is accepted (0), warned of (1) or refused (2)',
    basis: 'published',
    rows() {
      const classed = (classification: object, cohesion: number, friction: number) =>
        materialSchema.parse(soil(18, cohesion, friction, { classification }));
      const verdict = (...soilIs: Parameters<typeof classed>) =>
        Math.max(
          0,
          ...diagnoseClass('soil', classed(...soilIs)).map(({ severity }) =>
            ['info', 'warning', 'error'].indexOf(severity),
          ),
        );
      const usual = (classification: object): any =>
        indicativeValues(classed(classification, 0, 30).classification, false).strength;
      const sand = { kind: 'sand', class: 'SW', state: 'MD' };
      const [soft, stiff] = ['So', 'St'].map((state) => ({ kind: 'clay', class: 'CH', state }));
      const { frictionAngle } = usual(stiff);
      return [
        count('Well graded, medium dense sand: indicative φ′', 34, usual(sand).frictionAngle),
        ...[
          [33, 0],
          [37, 0],
          [29, 1],
          [40, 1],
          [45, 1],
          [28.9, 2],
          [46, 2],
        ].map(([angle, expected]) => count(`φ′ ${angle}°`, expected, verdict(sand, 0, angle))),
        count('c′ 1 kPa, which does not apply', 2, verdict(sand, 1, 34)),
        count('Soft plastic clay: c′ 1 kPa', 2, verdict(soft, 1, frictionAngle)),
        count('Stiff plastic clay: indicative c′', 2, usual(stiff).cohesion),
        count('c′ 12 kPa', 1, verdict(stiff, 12, frictionAngle)),
        count('c′ 16 kPa', 2, verdict(stiff, 16, frictionAngle)),
      ];
    },
  },
];

const computed: VerificationCase[] = [
  {
    id: 'RS-VERT',
    title: 'A vertical reinforced face',
    source:
      'Rankine’s thrust with cohesion or ru, and Mononobe and Okabe’s; LB is where the base just holds that thrust',
    basis: 'closed form',
    rows: () =>
      (
        [
          ['Dry sand', soil(20, 0, 30), 0, 120, 60, 1.732],
          ['c′ 5 kPa', soil(20, 5, 30), 0, 85.36, 60, 1.149],
          ['ru 0.25', soil(20, 0, 30, wet(0.25)), 0, 180, 60, 3.464],
          ['kh 0.2', soil(20, 0, 30), 0.2, 170.38, 49.6, 3.763],
        ] as const
      ).flatMap(([name, material, kh, tMax, angle, base]) => {
        const { values } = designed(material, { height: 6, angle: 90, kh, reinforcement: sheets(30) });
        return [
          withinPercent(`${name}: Tmax (kN/m)`, tMax, values.tMax, 0.1),
          withinPercent(`${name}: θ1 (°)`, angle, values.wedgeAngle, 0.1),
          withinPercent(`${name}: LB (m)`, base, values.tobLength, 0.1),
        ];
      }),
  },
  {
    id: 'RS-NONE',
    title: 'A slope that needs no reinforcement',
    source: 'A dry face at 25° in a soil with φ′ of 35°',
    basis: 'closed form',
    rows() {
      const result = designed(soil(20, 0, 35), { height: 6, angle: 25, reinforcement: sheets(20, 0.8) });
      return [
        count('Tmax (kN/m)', 0, result.values.tMax),
        count('Layers', 0, result.values.layers),
        count('It says so (1 if so)', 1, Number(codesOf(result).includes('no-reinforcement-required'))),
      ];
    },
  },
  {
    id: 'RS-MECH',
    title: 'One two-part wedge, with every option',
    source: 'A direct solution of the four equations of equilibrium',
    basis: 'independently computed',
    rows() {
      const tried = (dip: number, more: object = {}) =>
        designed(soil(19, 2, 30, wet(0.2)), {
          height: 8,
          angle: 60,
          reinforcement: sheets(40, 1, dip),
          mechanism: { x: 3, y: 0.5, angle: 55 },
          ...more,
        });
      const close = (label: string, expected: number, actual: number) =>
        within(`${label} (kN/m)`, expected, actual, 0.05);
      const [upper, lower] = rowsOf(tried(0), 'wedges');
      return [
        ...(
          [
            ['W', 'weight', 331.05, 133.84],
            ['U', 'water', 115.44, 27.14],
            ['K', 'cohesion', 18.31, 6.08],
          ] as const
        ).flatMap(([symbol, id, one, two]) => [
          close(`${symbol}1`, one, upper[id]),
          close(`${symbol}2`, two, lower[id]),
        ]),
        close('U12', 41.9, rowsOf(tried(0), 'mechanisms')[0].boundaryWater),
        ...[
          [0, 0, 159.28, 159.28],
          [0, 15, 159.44, 127.5],
          [15, 0, 188.45, 149.86],
          [15, 15, 188.63, 119.96],
        ].flatMap(([dip, interwedgeFriction, ...expected]) =>
          ['upper', 'lower'].map((forceOn, index) =>
            close(
              `δ ${dip}°, φ12 ${interwedgeFriction}°, on wedge ${index + 1}: T`,
              expected[index],
              tried(dip, { interwedgeFriction, forceOn }).values.trialForce,
            ),
          ),
        ),
        close('q 15 kPa: T', 184.69, tried(0, { surcharge: 15, surchargeAs: 'load' }).values.trialForce),
        close('kh 0.15: T', 229.02, tried(0, { kh: 0.15 }).values.trialForce),
      ];
    },
  },
  {
    id: 'RS-OPT',
    title: 'Searches with interwedge friction, and with the force on either wedge',
    source: APART,
    basis: 'independently computed',
    rows: () =>
      [
        [0, 0, 1, 0.18, 0.577],
        [0, 0, 2, 0.18, 0.577],
        [0, 15, 1, 0.1725, 0.491],
        [0, 15, 2, 0.1498, 0.491],
        [10, 0, 1, 0.1992, 0.491],
        [10, 0, 2, 0.1747, 0.491],
        [10, 15, 2, 0.1517, 0.384],
      ].flatMap(([dip, interwedgeFriction, wedge, K, base]) => {
        const { values } = designed(soil(20, 0, 30), {
          height: 10,
          angle: 60,
          reinforcement: sheets(40, 1, dip),
          interwedgeFriction,
          forceOn: wedge === 1 ? 'upper' : 'lower',
        });
        const label = `δ ${dip}°, φ12 ${interwedgeFriction}°, wedge ${wedge}`;
        return [
          within(`${label}: K`, K, values.coefficient, 0.001),
          within(`${label}: LB/H`, base, values.tobLength / 10, 0.01),
        ];
      }),
  },
  {
    id: 'RS-SUR',
    title: 'A surcharge on a reinforced slope',
    source: APART,
    basis: 'independently computed',
    rows() {
      const result = designed(soil(20, 0, 30), SURCHARGED);
      const loaded = designed(soil(20, 0, 30), { ...SURCHARGED, surchargeAs: 'load' }).values;
      return [
        force('As extra height: Tmax', 212.37, result.values.tMax),
        length('LB', 6.82, result.values.baseLength),
        count('N', 11, result.values.layers - 1),
        length('Le1', 0.684, result.values.topAnchorage),
        length('Top layer', 4.92, column(result, 'length')[0]),
        length('All layers', 72.74, result.values.totalLength, 0.3),
        force('As a load: Tmax', 212.22, loaded.tMax),
        length('As a load: LB', 6.804, loaded.baseLength),
      ];
    },
  },
  {
    id: 'RS-LENGTHS',
    title: 'The lengths of the layers in HA 68/94 examples 3 and 4',
    source: APART,
    basis: 'independently computed',
    rows() {
      const cutting = (more: object) => designed(CUTTING_SOIL, { ...CUTTING, ...more });
      const exact = cutting({ reinforcement: { ...NAILS, slidingFactor: undefined } }).values;
      return [
        ...each('Nail', [10.05, 8.64, 7.46, 6.56, 5.8, 5.13], column(cutting({}), 'length')),
        ...each(
          'With a shorter top row, nail',
          [8.38, 7.45, 6.67, 6.08, 5.57, 5.13],
          column(cutting({ layout: { ...STANDARD, shortTopNail: true } }), 'length'),
        ),
        force('Force on wedge 2: Tmax', 167.5, cutting({ forceOn: 'lower' }).values.tMax),
        force('λs unrounded: Tmax', 207.9, exact.tMax),
        length('λs unrounded: LB', 5.1, exact.baseLength),
        ...each(
          'Geogrid',
          [6.16, 6.54, 6.85, 7.1, 7.3, 7.48, 7.65, 7.8, 7.94, 8.07, 8.19],
          column(solveFile(EXAMPLE), 'length'),
        ),
      ];
    },
  },
  {
    id: 'RS-FOS',
    title: 'A given layout on a given plane',
    source: 'W tan(60° − atan(tan φ′/F)) = ΣT/F, solved apart from Berm',
    basis: 'independently computed',
    rows: () =>
      (
        [
          ['Anchored face', 30, 1.245],
          ['Free face', 0, 1.182],
        ] as const
      ).map(([name, connectionStrength, expected]) => {
        const sheet = {
          kind: 'geosynthetic',
          tensileStrength: 30,
          connectionStrength,
          action: 'passive',
          bond: { model: 'soil', interaction: 0.8 },
          reduction: { pullOut: 1.3 },
        };
        const supports = Object.fromEntries(
          [0.5, 1.5, 2.5, 3.5, 4.5].map((y, index) => [
            `sheet-${index}`,
            { ...sheet, head: [0, y], tip: [3.5, y] },
          ]),
        );
        const slope = uniformSlope(line(-10, 0, 0, 0, 0, 5, 20, 5), -5, soil(20, 0, 30), { supports });
        const { factorOfSafety } = valuesOf(
          solve(slope, { method: 'janbu', surface: polyline(0, 0, 5 / Math.sqrt(3), 5) }),
        );
        return within(`${name}: F`, expected, factorOfSafety, 0.002);
      }),
  },
  {
    id: 'RS-BOND',
    title: 'Pull-out of nails and strips',
    source: 'The bond on the perimeter, along the length behind the slip surface',
    basis: 'closed form',
    rows: () =>
      (
        [
          [
            'Nail in sand',
            soil(20, 0, 30),
            5,
            4,
            2,
            {
              kind: 'nail',
              holeDiameter: 0.15,
              spacing: 1.2,
              bond: { model: 'frictional', friction: 0.7 * 1.5 },
            },
            82.47,
          ],
          [
            'Nail in clay',
            clay(20, 90),
            5,
            4,
            2,
            { kind: 'nail', holeDiameter: 0.15, spacing: 1.5, bond: { model: 'soil', interaction: 0.5 } },
            28.27,
          ],
          [
            'Strip',
            soil(20, 0, 30),
            3,
            3,
            1.3,
            {
              kind: 'strip',
              width: 0.1,
              spacing: 0.9,
              bond: { model: 'frictional', friction: 0.5, adhesion: 8 },
            },
            19.49,
          ],
        ] as const
      ).map(([name, material, cover, behind, pullOut, element, expected]) => {
        // The plane rises at 45° from the toe, so it cuts a layer as far from the face as that is above the toe.
        const y = 8 - cover;
        const supports = {
          only: {
            ...element,
            head: [0, y],
            tip: [y + behind, y],
            tensileCapacity: 1000,
            reduction: { pullOut },
          },
        };
        const result = solve(uniformSlope(line(-10, 0, 0, 0, 0, 8, 30, 8), -5, material, { supports }), {
          method: 'janbu',
          surface: polyline(0, 0, 8, 8),
        });
        return withinPercent(`${name} (kN/m)`, expected, rowsOf(result, 'supports')[0].pullOut, 0.1);
      }),
  },
];

export const reinforcedSlopeCases = [...published, ...computed];
