import {
  bowlesModulus,
  bulbResistance,
  chiarugiMaiaModulus,
  elasticDiagram,
  lowerBoundPassiveCoefficient,
  menardModulus,
  ordinateAt,
  passiveCoefficient,
  schmittModulus,
  tendonBond,
} from '@berm/ground';
import {
  bucklingVerdict,
  continuousBeam,
  elasticVerdict,
  PER_METRE,
  plasticResistances,
  steelSection,
  timberSchema,
  timberVerdict,
} from '@berm/structures';
import { wallSectionSchema } from '../../libs/analyses/src/embedded-wall/schema/section-schema.ts';
import { elementsOf } from '../../libs/analyses/src/embedded-wall/wall-elements.ts';
import {
  type Embedded,
  inOrder,
  LIMIT,
  ofStiffness,
  SAND,
  solved,
  springs,
  tie,
} from '../support/embedded.ts';
import { clay, soil } from '../support/slopes.ts';
import { checkIn, rowsOf, strip, worked } from '../support/walls.ts';
import { ANCHORED_WALL, FREE_EARTH_WALL, HETENYI_BEAM } from './embedded-models.ts';
import { type VerificationCase, within, withinPercent } from './verification-case.ts';

const APART = 'A separate calculation, apart from Berm';
const KGF = 0.00980665;
const RADIAN = Math.PI / 180;

const close = (label: string, expected: number, actual: number) =>
  withinPercent(label, expected, actual, 0.2);
const tube = (diameter: number) =>
  steelSection({ kind: 'tube', diameter, thickness: 0.01, yieldStrength: 355e3 });

export const embeddedPartCases: VerificationCase[] = [
  {
    id: 'EW-16',
    title: 'Level passive coefficients',
    source: 'Lancellotta (2002, 2007), which is EN 1997-1 Annex C when static; and Coulomb',
    basis: 'closed form',
    rows: () => [
      ...[
        [30, 15, 4.288, 4.807],
        [30, 30, 5.026, 8.743],
        [35, 23.33, 6.51, 9.147],
      ].flatMap(([friction, wallFriction, curved, plane]) => [
        close(
          `Curved, φ ${friction}°, δ ${wallFriction}°`,
          curved,
          lowerBoundPassiveCoefficient({ friction, wallFriction }),
        ),
        close(
          `Plane, φ ${friction}°, δ ${wallFriction}°`,
          plane,
          passiveCoefficient({ friction, wallFriction }) * Math.cos(wallFriction * RADIAN),
        ),
      ]),
      close(
        'Curved, φ 30°, δ 15°, kh 0.2',
        3.657,
        lowerBoundPassiveCoefficient({ friction: 30, wallFriction: 15, shaking: Math.atan(0.2) / RADIAN }),
      ),
    ],
  },
  {
    id: 'EW-17',
    title: 'Elastic pressure from loads behind, at a depth of 2 m',
    source: 'Flamant’s and Cerruti’s solutions, with the strips by quadrature',
    basis: 'closed form',
    rows() {
      const pressure = (load: any) => ordinateAt(elasticDiagram([load], 0, 0, -4), -2, 'below');
      const band = (vertical: number, outward: number) => ({
        kind: 'strip',
        from: 1,
        to: 4,
        vertical: [vertical, vertical],
        outward: [outward, outward],
      });
      return [
        close(
          'Line of 100 kN/m at 2 m (kPa)',
          7.958,
          pressure({ kind: 'line', at: [2, 0], vertical: 100, outward: 0 }),
        ),
        close('Strip of 50 kPa from 1 to 4 m (kPa)', 10.242, pressure(band(50, 0))),
        close('Shear of 20 kPa on the same strip (kPa)', 5.006, pressure(band(0, 20))),
      ];
    },
  },
  {
    id: 'EW-18',
    title: 'The three capacities of an anchor',
    source: 'The worked example in the manual of GeoStru SPW',
    basis: 'published',
    rows() {
      const anchor = {
        kind: 'anchor',
        depth: 0.36,
        inclination: 35,
        freeLength: 8,
        bondLength: 8,
        holeDiameter: 0.5,
        prestress: 51.66,
        groutBond: 2250 / 1.5,
        tendon: { kind: 'bar', diameter: Math.sqrt(48e-4 / Math.PI), strength: 383.7e3 },
        pullOut: { kind: 'friction', coefficient: 1.3, friction: 45, adhesion: 12 },
      };
      const result = solved({
        layers: [[soil(136.49 / 7.243, 0, 35)]],
        analysis: { excavation: 2, method: LIMIT, supports: { anchor } },
      });
      const [row] = rowsOf(result, 'anchors');
      return [
        close('σ′v at the middle of the bond (kPa)', 136.49, worked(result, 'anchor-1-pull-out', 'σ′v')),
        close('Ground (kN)', 2380.48, row.pullOut),
        close('Bond (kN)', 1369.14, row.bond),
        close('Steel (kN)', 460.44, row.steel),
        close(
          'Factor on the steel, which governs',
          8.91,
          row.governs === 'Steel' && 1 / checkIn(result, 'anchor-1-steel').utilisation,
        ),
      ];
    },
  },
  {
    id: 'EW-19',
    title: 'The lengths of an anchor',
    source: APART,
    basis: 'independently computed',
    rows() {
      const skinFriction = 0.5 * 144 * Math.tan(30 * RADIAN);
      const anchor = {
        kind: 'anchor',
        depth: 1.5,
        spacing: 0.5,
        prestress: 400,
        expansion: 1.2,
        pullOut: { kind: 'given', skinFriction },
      };
      const wall: Embedded = {
        layers: [[soil(18, 0, 40)]],
        analysis: {
          excavation: 8,
          method: LIMIT,
          supports: { anchor },
          anchorage: { from: 'floor', angle: 60, margin: 0 },
        },
      };
      const [result, shaken] = [
        solved(wall),
        solved(wall, { designCode: { kind: 'ntc-2018' }, seismic: { kh: 0.25 } }),
      ];
      return [
        close('Bond in the ground (m)', 17.02, 400 / bulbResistance(0.15, 1, skinFriction, 1.2)),
        within('As designed, in steps of 0.5 m (m)', 17.5, rowsOf(result, 'anchors')[0].bondLength, 0),
        close('Bond to four strands (m)', 4.504, 400 / tendonBond(4, 0.0152, 1, 600)),
        close('Free length (m)', 3.3, checkIn(result, 'anchor-1-free-length').effect),
        close('Free length in an earthquake (m)', 4.538, checkIn(shaken, 'anchor-1-free-length').effect),
      ];
    },
  },
  {
    id: 'DC-11',
    title: 'Pull-out of a permanent anchor from three profiles, as an analysis',
    source:
      'Arithmetic on the tables of NTC 2018. Berm’s soil is one profile, so only ξ on the mean applies: 700 / 1.7 / 1.2',
    basis: 'independently computed',
    rows() {
      const anchor = {
        kind: 'anchor',
        depth: 1.5,
        bondLength: 10,
        profiles: 3,
        pullOut: { kind: 'given', skinFriction: 70 / (0.15 * Math.PI) },
      };
      const result = solved(FREE_EARTH_WALL, { designCode: { kind: 'ntc-2018' }, supports: { anchor } });
      return [close('Rd (kN)', 343.14, checkIn(result, 'anchor-1-pull-out').resistance)];
    },
  },
  {
    id: 'EW-20',
    title: 'From the force in an anchor to that on a metre of wall',
    source: 'The manual of Aztec PAC, with the length and the angle inferred',
    basis: 'published',
    rows() {
      const anchor = {
        kind: 'anchor',
        depth: 1.5,
        inclination: 10,
        spacing: 10 / 7,
        prestress: 10_054 * KGF,
      };
      const [stressed] = rowsOf(solved(ANCHORED_WALL, { supports: { anchor } }), 'support-forces');
      return [
        close('Level (kgf/m)', 6931, stressed.design / KGF),
        close('Vertical (kgf/m)', 1222, stressed.vertical / KGF),
      ];
    },
  },
  {
    id: 'EW-21',
    title: 'Piping',
    source:
      'The manual of Aztec PAC, with the levels inferred. Its factor against uplift needs an overburden that is not given',
    basis: 'published',
    rows() {
      const result = solved({
        layers: [[soil(1888.89 * KGF, 0, 35)]],
        water: 0,
        project: { waterUnitWeight: 1000 * KGF },
        analysis: { excavation: 4, length: 11, stages: inOrder({ toFloor: true, waterInFront: 1 }) },
      });
      const total = rowsOf(result, 'hydraulic').find(({ form }) => form.includes('total'));
      return [
        close('ic', 0.889, worked(result, 'piping', 'ic')),
        close('i', 0.0556, worked(result, 'piping', 'i')),
        close('F', 16, result.values.pipingFactor),
        close('1.1 times the pore pressure at the toe (kgf/m²)', 11_427.78, (1.1 * total.lifting) / KGF),
      ];
    },
  },
  {
    id: 'EW-23',
    title: 'Spring moduli by correlation',
    source: APART,
    basis: 'independently computed',
    rows() {
      const { atFloor, growth } = bowlesModulus(30, 0, 18);
      const deflection = (rule: object) =>
        solved(
          { ...HETENYI_BEAM, layers: [[soil(18, 0, 30, { stiffness: { oedometerModulus: 20_000 } })]] },
          { method: { kind: 'springs', model: 'linear', springs: rule } },
        ).values.headDeflection;
      return [
        close('Schmitt (kN/m³)', 24_562, schmittModulus(20_000, 1e5)),
        close(
          'A beam on Schmitt’s springs: 2 P λ / k (mm)',
          (2e5 * (24_562 / 4e5) ** 0.25) / 24_562,
          1000 * deflection({ kind: 'schmitt' }),
        ),
        close('Ménard (kN/m³)', 5562, menardModulus(10_000, 0.5, 6)),
        close('Chiarugi and Maia (kN/m³)', 19_234, chiarugiMaiaModulus(20_000, 0.3, 0.8, 590_734)),
        close('Bowles, at the floor (kN/m³)', 5425, atFloor),
        close('Bowles, for each metre (kN/m³)', 13_249, growth),
      ];
    },
  },
  {
    id: 'EW-24',
    title: 'Rows of piles, per metre of wall',
    source: 'Circles, and the parallel-axis theorem',
    basis: 'closed form',
    rows() {
      const piles = (fields: object) =>
        elementsOf(
          wallSectionSchema.parse({
            kind: 'micropiles',
            stiffness: 'whole',
            groutModulus: 1e8,
            core: { kind: 'tube', diameter: 0.002, thickness: 0.001 },
            ...fields,
          }),
          'ntc',
        );
      const [one, two] = [
        { diameter: 0.5, spacing: 1 },
        { diameter: 0.6, spacing: 1.2, rows: 2 },
      ];
      return [
        close('One row: A (m²/m)', 0.1963495, piles(one).baseArea),
        close('One row: 1000 I (m⁴/m)', 3.067962, piles(one).bending / 1e5),
        close('Two rows singly: I (m⁴/m)', 0.010603, piles(two).bending / 1e8),
        close('Two rows as one: I (m⁴/m)', 0.106029, piles({ ...two, compositeAt: 0.9 }).bending / 1e8),
      ];
    },
  },
  {
    id: 'EW-25',
    title: 'A steel tube, 168.3 by 10 mm',
    source: `${APART}, by EN 1993-1-1`,
    basis: 'independently computed',
    rows() {
      const section = tube(0.1683);
      const { axial, moment, shear } = plasticResistances(section, 1.05);
      return [
        close('A (mm²)', 4973, 1e6 * section.area),
        close('Wel (mm³)', 185_857, 1e9 * section.modulus),
        close('Wpl (mm³)', 250_922, 1e9 * section.plasticModulus),
        within('Class', 1, section.sectionClass, 0),
        close('Mpl (kNm)', 84.84, moment),
        close('Vpl (kN)', 618, shear),
        close('Npl (kN)', 1681.4, axial),
      ];
    },
  },
  {
    id: 'EW-26',
    title: 'Buckling of a prop',
    source: `${APART}, by EN 1993-1-1`,
    basis: 'independently computed',
    rows() {
      const result = solved(FREE_EARTH_WALL, {
        supports: { prop: { kind: 'prop', depth: 1.5, length: 12, curve: 'a' } },
      });
      return [
        close('Ncr (kN)', 1750, worked(result, 'prop-1-buckling', 'Ncr')),
        close('χ', 0.4109, worked(result, 'prop-1-buckling', 'χ')),
        close('Nb (kN)', 1438.6, bucklingVerdict(tube(0.3239), 1, 12, 'a', 1).resistance),
        close(
          'Force in props 4 m apart, from EW-06 (kN)',
          4 * 114.54,
          checkIn(result, 'prop-1-buckling').effect,
        ),
      ];
    },
  },
  {
    id: 'EW-27',
    title: 'A waling, a sheet pile and lagging',
    source: `${APART}; Clapeyron’s equation for the continuous beams`,
    basis: 'independently computed',
    rows() {
      const [waling] = rowsOf(
        solved(FREE_EARTH_WALL, {
          excavation: 4,
          supports: { a: tie(1, { spacing: 2.5, prestress: 250, waling: {} }) },
        }),
        'beams',
      );
      const sheet = { area: 0.012, shearArea: 0.003, modulus: 510e-6, yieldStrength: 355e3 };
      const lagging = timberVerdict(
        timberSchema.parse({ thickness: 0.07, duration: 0.7 }),
        { axial: 0, moment: (20 * 1.5 ** 2) / 8, shear: 15 },
        'bending',
      );
      return [
        close('Waling: M (kNm)', 78.13, waling.moment),
        close('Waling: V (kN)', 125, waling.shear),
        ...[
          [2, 1 / 8, 5 / 8],
          [3, 1 / 10, 3 / 5],
          [4, 3 / 28, 17 / 28],
        ].flatMap(([spans, moment, shear]) => [
          close(`${spans} spans: M / q s²`, moment, continuousBeam(spans).moment),
          close(`${spans} spans: V / q s`, shear, continuousBeam(spans).shear),
        ]),
        close(
          'Sheet pile: stress (MPa)',
          200.2,
          elasticVerdict(sheet, { axial: 50, moment: 100, shear: 0 }, 1, PER_METRE).effect / 1000,
        ),
        close('Lagging: stress (MPa)', 6.888, lagging.effect / 1000),
        close('Lagging: strength (MPa)', 12.92, lagging.resistance / 1000),
      ];
    },
  },
  {
    id: 'EW-28',
    title: 'Quantities',
    source: 'The manual of GeoStru SPW, with the sizes inferred and its steel typed as an item',
    basis: 'published',
    rows() {
      const result = solved(ANCHORED_WALL, {
        excavation: 4,
        length: 10,
        planLength: 12,
        wall: { kind: 'piles', diameter: 0.4, spacing: 0.5 },
        supports: { a: { kind: 'anchor', depth: 1, spacing: 4, freeLength: 6, bondLength: 6 } },
        prices: { pile: 52, body: 100, tieback: 34 },
        extras: { steel: { amount: 61.98 + 157.13, price: 2 } },
      });
      const item = (start: string) => rowsOf(result, 'quantities').find((row) => row.item.startsWith(start));
      return [
        close('Drilling (m)', 250, item('Drilling for piles').length),
        close('Concrete (m³)', 31.416, item('Concrete').volume),
        close('Total', 18_211.8, result.values.cost),
      ];
    },
  },
  {
    id: 'Floor',
    title: 'Heave of a clay floor, uplift of a sealed one, and heave of sand',
    source: 'Arithmetic on the formulas of Bjerrum and Eide (1956) and Terzaghi (1943)',
    basis: 'closed form',
    rows() {
      const analysis = {
        excavation: 6,
        length: 12,
        wall: ofStiffness(1e6),
        method: springs(20_000),
        supports: { slab: { kind: 'restraint', depth: 0 } },
      };
      const inClay = solved({
        layers: [[clay(18, 40)]],
        section: { loads: { q: strip(10) } },
        analysis: { ...analysis, width: 12 },
      });
      const wet: Embedded = { layers: [[soil(20, 0, 35)]], water: 1, analysis };
      const ratio = (result, id: string) => 1 / checkIn(result, id).utilisation;
      return [
        close('Clay: Nc su / (γ H + q)', (5.14 * 1.1 * 40) / 118, ratio(inClay, 'floor-heave')),
        close(
          'Sealed: γ d / γw (L − 1)',
          120 / (9.81 * 11),
          ratio(solved(wet, { water: { flow: 'sealed' } }), 'uplift'),
        ),
        close(
          'Sand: γ′ d / γw hm, with hm = ΔH d / (ΔH + 2 d)',
          (10.19 * 6) / ((9.81 * 30) / 17),
          ratio(solved(wet), 'heave'),
        ),
      ];
    },
  },
  {
    id: 'Toe',
    title: 'Vertical capacity, and the trough behind a wall',
    source: 'Arithmetic: 0.5 su on each face and 9 su under the toe; and a stiff wall that is pushed bodily',
    basis: 'closed form',
    rows() {
      const inClay = solved({
        layers: [[clay(18, 60)]],
        analysis: {
          excavation: 3,
          length: 9,
          wall: { kind: 'diaphragm', thickness: 0.8 },
          loads: { deck: { kind: 'force', downward: 200 } },
        },
      });
      const jack = (depth: number) => ({ kind: 'restraint', depth, displacement: 0.01 });
      const pushed = solved({
        layers: [[SAND]],
        analysis: {
          excavation: 2,
          length: 6,
          wall: ofStiffness(1e9),
          supports: { top: jack(0), toe: jack(6) },
        },
      });
      return [
        close('N (kN/m)', 200 + 25 * 0.8 * 9, checkIn(inClay, 'vertical').effect),
        close('Capacity (kN/m)', 2 * 30 * 6 + 9 * 60 * 0.8, checkIn(inClay, 'vertical').resistance),
        close('Settlement, 2 u / tan 30° (mm)', 20 / Math.tan(30 * RADIAN), 1000 * pushed.values.settlement),
      ];
    },
  },
];
