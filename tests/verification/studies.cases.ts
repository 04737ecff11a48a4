import {
  DEGREE,
  exponential,
  histogram,
  normalCdf,
  sampleMoments,
  triangular,
  truncatedNormal,
} from '@berm/numerics';
import { statisticsOf, tallyOf } from '../../libs/analyses/src/study/probability/tally.ts';
import {
  FT,
  MANUAL_STEPS,
  MANUAL_WEDGE,
  manualBlocks,
  oriented,
  PCF,
  plane,
  PSF,
  rockProject,
  withMain,
} from '../support/rock.ts';
import {
  BASE_CIRCLE,
  BASE_SLOPE,
  circle,
  clay,
  line,
  projectOf,
  rowsOf,
  soil,
  solveFile,
  valuesOf,
} from '../support/slopes.ts';
import {
  classes,
  cutNormal,
  listed,
  normal,
  ofMain,
  sampling,
  solveStudy,
  strengthOf,
  type Uncertain,
  weightOf,
} from '../support/studies.ts';
import { APART, MANUAL } from './rock-blocks.cases.ts';
import {
  CLAY_CIRCLE,
  LI_LUMB,
  LI_LUMB_INPUTS,
  THREE_PLANES,
  triangleInFeet,
  WEDGE_INPUTS,
} from './study-models.ts';
import { between, type VerificationCase, within, withinPercent } from './verification-case.ts';

const SAMPLES = 20_000;
const BELOW_ONE = { limit: 1, failsWhen: 'below' } as const;
const percent = (label: string, expected: number, share: number, points: number) =>
  within(`${label} (%)`, expected, 100 * share, points);
const sampled = (file: object, inputs: Uncertain[], more: object = {}, samples = SAMPLES) =>
  valuesOf(solveStudy(file, sampling(samples, inputs, more)));

const slopeCases: VerificationCase[] = [
  {
    id: 'LE-13, LE-18',
    title: 'Uncertain su on one circle, and correlated strengths',
    source: 'With φ = 0, F is proportional to su, and so has its distribution',
    basis: 'closed form',
    rows() {
      const of = (kind: string, how: string) =>
        sampled(CLAY_CIRCLE, [[strengthOf('soil', 'su'), { kind, mean: 32, deviation: 6.4 }]], {
          sampling: how,
        });
      const [cohesion, angle] = [strengthOf('soil', 'cohesion'), strengthOf('soil', 'frictionAngle')];
      const correlations = { both: { first: cohesion, second: angle, coefficient: -0.5 } };
      const linked = solveStudy(
        projectOf(BASE_SLOPE, { method: 'bishop', surface: BASE_CIRCLE }),
        sampling(
          SAMPLES,
          [
            [cohesion, normal(10, 2)],
            [angle, normal(25, 3)],
          ],
          { correlations },
        ),
      );
      const [ofCohesion, ofAngle] = rowsOf(linked, 'inputs');
      return [
        withinPercent('Pf at β = 3', 0.00135, normalCdf(-3), 0.5),
        ...Object.entries({ 'monte-carlo': 'Monte Carlo', 'latin-hypercube': 'Latin hypercube' }).flatMap(
          ([how, name]) => {
            const [plain, skewed] = [of('normal', how), of('lognormal', how)];
            return [
              within(`${name}, normal: mean`, 1.2338, plain.mean, 0.004),
              within(`${name}, normal: β`, 0.947, plain.reliabilityIndex, 0.025),
              within(`${name}, normal: Pf`, 0.172, plain.probabilityOfFailure, 0.008),
              within(`${name}, lognormal: β`, 0.962, skewed.lognormalIndex, 0.025),
              within(`${name}, lognormal: Pf`, 0.168, skewed.probabilityOfFailure, 0.008),
            ];
          },
        ),
        within('Correlation of c′ and φ′', -0.5, rowsOf(linked, 'correlations')[0].sampled, 0.02),
        withinPercent('Deviation of c′', 2, ofCohesion.deviation, 2),
        withinPercent('Deviation of φ′', 3, ofAngle.deviation, 2),
      ];
    },
  },
  {
    id: 'spatial',
    title: 'su that varies along the circle',
    source:
      'F is the mean of su over the arc, whose variance Vanmarcke’s function 2(x + exp(−x) − 1)/x² reduces, with x = 2L/θ',
    basis: 'closed form',
    rows: () =>
      [5, 35, 1000].map((fluctuation) => {
        const x = (2 * 24 * 1.45834) / fluctuation;
        const found = sampled(
          CLAY_CIRCLE,
          [[strengthOf('soil', 'su'), normal(32, 6.4), { fluctuation }]],
          {},
          10_000,
        );
        return withinPercent(
          `Deviation of F with θ = ${fluctuation} m`,
          0.2 * 1.2338 * Math.sqrt((2 * (x + Math.exp(-x) - 1)) / x ** 2),
          found.deviation,
          2.5,
        );
      }),
  },
  {
    id: 'P1',
    title: 'The reliability of a homogeneous slope',
    source:
      'Li and Lumb (1987), as solved by Hassan and Wolff (1999). Other programs give β from 2.26 to 2.48',
    basis: 'published',
    rows() {
      const found = sampled(LI_LUMB, LI_LUMB_INPUTS);
      return [
        withinPercent('Bishop’s F at the means', 1.334, found.baseValue, 1),
        between('Lognormal β on that circle', 2.336, found.lognormalIndex, 2.2, 2.55),
      ];
    },
  },
  {
    id: 'P2',
    title: 'The probability of failure of an embankment on soft clay',
    source: 'Chowdhury and Xu (1995), example 5, as solved in the Slide2 verification manual, problem 28',
    basis: 'published',
    rows() {
      const regions = {
        fill: { material: 'fill', polygon: line(30, 15, 55, 25, 60, 25, 80, 15) },
        clay: { material: 'clay', polygon: line(0, 15, 90, 15, 90, 5, 0, 5) },
      };
      const slope = { materials: { fill: soil(20, 10, 12), clay: clay(18, 40) }, section: { regions } };
      const inputs: Uncertain[] = [
        [strengthOf('fill', 'cohesion'), normal(10, 2)],
        [strengthOf('fill', 'frictionAngle'), normal(12, 3)],
        [strengthOf('clay', 'su'), normal(40, 8)],
      ];
      const rows = (name: string, surface: object, factor: number, probability: number) => {
        const found = sampled(projectOf(slope, { method: 'bishop', surface }), inputs, {}, 10_000);
        return [
          withinPercent(`${name}: F`, factor, found.baseValue, 1),
          percent(`${name}: Pf`, probability, found.probabilityOfFailure, 2),
        ];
      };
      return [
        ...rows('In the fill', circle(37.369, 42.429, 27.429), 1.16, 21.2),
        ...rows('Through the clay', circle(40.256, 29.437, 24.437), 1.185, 19.9),
      ];
    },
  },
  {
    id: 'SX-13',
    title: 'Back analysis of a slip on three planes',
    source: `${APART}, by Janbu’s simplified method`,
    basis: 'independently computed',
    rows() {
      const curve = solveStudy(THREE_PLANES, { kind: 'back-analysis', material: 'soil' });
      const cohesionAt = (angle: number) =>
        rowsOf(curve, 'pairs').find(({ frictionAngle }) => frictionAngle === angle).cohesion;
      const input = ['sections', 'main', 'loads', 'toe', 'horizontal'];
      const toeForce = (target: number) =>
        valuesOf(solveStudy(THREE_PLANES, { kind: 'goal-seek', input, from: 0, to: 2000, target })).answer;
      return [
        withinPercent('c′ at φ′ = 0', 25.5, cohesionAt(0), 0.5),
        withinPercent('c′ at 10°', 16.77, cohesionAt(10), 0.5),
        withinPercent('c′ at 15°', 12.16, cohesionAt(15), 0.5),
        withinPercent('φ′ with no cohesion', 26.91, curve.values.frictionAlone, 0.5),
        withinPercent('Toe force for F = 1.3', 115.1, toeForce(1.3), 0.5),
        withinPercent('Toe force for F = 1.5', 204.6, toeForce(1.5), 0.5),
      ];
    },
  },
  {
    id: 'SX-14',
    title: 'A sweep of the divisor of strength',
    source:
      'Dividing c′ and tan φ′ by r divides F by r. The slope is weakened until F = 0.647, as in the manual of Aztec STAP',
    basis: 'closed form',
    rows: () =>
      ['bishop', 'spencer'].flatMap((method) => {
        const weakening =
          0.647 / solveFile(projectOf(BASE_SLOPE, { method, surface: BASE_CIRCLE })).values.factorOfSafety;
        const angle = (Math.atan(weakening * Math.tan((25 * Math.PI) / 180)) * 180) / Math.PI;
        const file = projectOf(
          { ...BASE_SLOPE, materials: { soil: soil(19, 10 * weakening, angle) } },
          { method, surface: BASE_CIRCLE },
        );
        const runs = rowsOf(
          solveStudy(file, { kind: 'sweep', first: listed(['strength', 'both'], [0.3, 0.5, 0.8]) }),
          'runs',
        );
        return [2.156, 1.294, 0.808].map((expected, i) =>
          within(
            `${method === 'bishop' ? 'Bishop' : 'Spencer'}, r = ${runs[i].first}`,
            expected,
            runs[i].value,
            0.002,
          ),
        );
      }),
  },
];

const rockCases: VerificationCase[] = [
  {
    id: 'RK-M1, RK-M2',
    title: 'Distributions and statistics',
    source: 'Their formulas',
    basis: 'closed form',
    rows() {
      const rows = (name: string, { quantile, mean }, quantiles: number[], expectedMean: number) => [
        ...[0.1, 0.5, 0.9].map((share, i) =>
          within(`${name}: ${100 * share} %`, quantiles[i], quantile(share), 0.001),
        ),
        within(`${name}: mean`, expectedMean, mean, 0.001),
      ];
      const cut = truncatedNormal(1000, 700, 0, 5200);
      const spread = sampleMoments(
        Float64Array.from({ length: SAMPLES }, (_, i) => cut.quantile((i + 0.5) / SAMPLES)),
      );
      const sorted = Float64Array.of(0.9, 1, 1.1, 1.2, 1.8);
      const found = statisticsOf(
        tallyOf({ values: sorted, faults: new Uint8Array(5), reasons: [] }, BELOW_ONE),
        BELOW_ONE,
      );
      return [
        ...rows('Triangular', triangular(80, 100, 110), [87.746, 97.321, 104.523], 96.667),
        ...rows('Exponential', exponential(4, 0.5, 20), [0.918, 3.242, 9.445], 4.35),
        ...rows(
          'Histogram',
          histogram(classes(25, 1, [3, 7, 25, 27, 11, 9, 3, 1]).classes),
          [26.8, 28.296, 30.489],
          28.43,
        ),
        within('Truncated normal: median', 1067.274, cut.quantile(0.5), 0.001),
        within('Truncated normal: mean', 1109, cut.mean, 0.05),
        within('Truncated normal: deviation', 607.5, spread.deviation, 0.1),
        within('Five factors: deviation', 0.3162, found.deviation, 1e-4),
        within('Skewness', 1.1384, found.skewness, 1e-4),
        within('Kurtosis', 2.788, found.kurtosis, 1e-3),
        percent('Pf by count', 20, found.probabilityOfFailure, 0),
        percent('Pf by a normal curve', 26.35, found.probabilityByNormal, 0.01),
      ];
    },
  },
  {
    id: 'RK-M3',
    title: 'A schedule with an exact answer',
    source:
      'On a dry plane the margin is linear in c and tan φ, which are normal. The range is four standard errors',
    basis: 'closed form',
    rows() {
      const file = rockProject(26, { joint: [50, (Math.atan(0.55) * 180) / Math.PI] }, plane(20, 60, 35));
      const chance = sampling(SAMPLES, [
        [strengthOf('joint', 'cohesion'), normal(50, 10)],
        [strengthOf('joint', 'frictionAngle'), normal(0.55, 0.06), { ofTangent: true }],
      ]);
      const heights = listed(ofMain('height'), [20, 40, 60]);
      const runs = (of: object, sweep: object) =>
        rowsOf(solveStudy(of, { kind: 'sweep', of: 'chance', ...sweep }, { chance }), 'runs');
      const near = (label: string, sliding: number, share: number, occurring = 1) =>
        percent(
          label,
          100 * occurring * sliding,
          share,
          400 * occurring * Math.sqrt((sliding * (1 - sliding)) / SAMPLES),
        );
      const exact = (height: number, face: number) => {
        const [dip, faceDip] = [35 * DEGREE, face * DEGREE];
        const [length, weight] = [
          height / Math.sin(dip),
          13 * height ** 2 * (1 / Math.tan(dip) - 1 / Math.tan(faceDip)),
        ];
        const [pressing, driving] = [weight * Math.cos(dip), weight * Math.sin(dip)];
        return normalCdf(
          (driving - 50 * length - 0.55 * pressing) / Math.hypot(10 * length, 0.06 * pressing),
        );
      };
      const sparse = withMain(file, {
        joint: { dip: 35, material: 'joint', occurrence: { joints: 5, meanLength: 25 } },
      });
      const occurrence = rowsOf(
        solveStudy(sparse, { kind: 'sweep', value: 'probabilityOfOccurrence', first: heights }),
        'runs',
      );
      const instability = runs(sparse, { first: heights });
      return [
        ...runs(file, { first: listed(ofMain('faceDip'), [40, 50, 60, 70]), second: heights }).map(
          ({ first, second, value }) => near(`${second} m at ${first}°`, exact(second, first), value),
        ),
        ...[71.05, 26.45, 7.33].flatMap((occurring, i) => {
          const { first: height, value } = instability[i];
          return [
            percent(`Occurrence at ${height} m`, occurring, occurrence[i].value, 0.01),
            near(`Instability at ${height} m and 60°`, exact(height, 60), value, occurring / 100),
          ];
        }),
      ];
    },
  },
  {
    id: 'RK-W2',
    title: 'The schedule of a wedge',
    source: `${APART}, of the sample in the ${MANUAL}. Its printed run fills the crack past its top, which Berm refuses`,
    basis: 'independently computed',
    rows() {
      const chance = sampling(SAMPLES, WEDGE_INPUTS);
      const first = listed(ofMain('face', 'dip'), [30, 40, 50, 60, 70, 80]);
      const runs = rowsOf(
        solveStudy(MANUAL_WEDGE, { kind: 'sweep', of: 'chance', first }, { chance }),
        'runs',
      );
      const flattest = sampled(withMain(MANUAL_WEDGE, { face: oriented(30, 0) }), WEDGE_INPUTS);
      return [
        ...[0, 0.2, 4.5, 42.3, 75.1, 88.4].map((expected, i) =>
          percent(`Face at ${runs[i].first}°`, expected, runs[i].value, 2),
        ),
        percent('Samples that do not daylight at 30°', 81, flattest.immobileSamples / SAMPLES, 3),
      ];
    },
  },
  {
    id: 'RK-S2, RK-T2',
    title: 'The probability of sliding on a stepped path, and as two blocks',
    source: `${APART}, of the samples in the ${MANUAL}, whose own runs of 200 trials it does not reproduce`,
    basis: 'independently computed',
    rows() {
      const steps = sampled(MANUAL_STEPS, [
        [ofMain('path', 'meanDip'), normal(45.979, 1.461)],
        [ofMain('path', 'slidingLength'), normal(357.914 * FT, 19.02 * FT)],
        [strengthOf('joint', 'cohesion'), normal(2000 * PSF, 200 * PSF)],
        [weightOf('rock'), normal(160 * PCF, 5 * PCF)],
        [strengthOf('joint', 'frictionAngle'), classes(25, 1, [3, 7, 25, 27, 11, 9, 3, 1])],
        [ofMain('water', 'line', 1, 1), triangleInFeet(80, 100, 110)],
        [ofMain('water', 'line', 2, 1), triangleInFeet(170, 200, 220)],
        [ofMain('water', 'line', 3, 1), triangleInFeet(230, 250, 260)],
      ]);
      const twoBlocks = ([friction, mean, probability]: number[]) => {
        const inputs: Uncertain[] = [
          [ofMain('back', 'dip'), normal(60, 4)],
          [ofMain('base', 'dip'), normal(30, 4)],
          [ofMain('divider', 'angle'), classes(135, 2, [1, 3, 9, 11, 8, 5, 3, 2, 1])],
          [strengthOf('back', 'frictionAngle'), normal(35, 3)],
          [strengthOf('base', 'frictionAngle'), normal(37, 3)],
          [strengthOf('divider', 'frictionAngle'), normal(friction, 2)],
          [strengthOf('back', 'cohesion'), cutNormal(500 * PSF, 150 * PSF, 0, 1400 * PSF)],
          [strengthOf('base', 'cohesion'), cutNormal(1000 * PSF, 200 * PSF, 0, 2200 * PSF)],
          [strengthOf('divider', 'cohesion'), cutNormal(200 * PSF, 100 * PSF, 0, 800 * PSF)],
          [weightOf('rock'), normal(160 * PCF, 5 * PCF)],
          [ofMain('water', 'line', 1, 1), triangleInFeet(70, 80, 90)],
        ];
        const result = solveStudy(manualBlocks(friction), sampling(SAMPLES, inputs, { value: 'baseFactor' }));
        const steep = rowsOf(result, 'no-value').filter(({ reason }) =>
          /steeper than its friction/.test(String(reason)),
        );
        const at = `Two blocks, divider at ${friction}°:`;
        return [
          within(`${at} mean FS`, mean, valuesOf(result).mean, 0.01),
          within(`${at} deviation`, 0.14, result.values.deviation, 0.01),
          percent(`${at} Pf`, probability, result.values.probabilityOfFailure, 0.8),
          percent(
            `${at} not passive`,
            8,
            steep.reduce((sum, { share }) => sum + share, 0),
            1,
          ),
        ];
      };
      return [
        within('Stepped path: mean', 1.009, steps.mean, 0.005),
        within('Stepped path: deviation', 0.085, steps.deviation, 0.004),
        percent('Stepped path: Pf', 48.4, steps.probabilityOfFailure, 2),
        ...[
          [10, 1.219, 4.7],
          [15, 1.264, 2.1],
          [20, 1.312, 0.8],
        ].flatMap(twoBlocks),
      ];
    },
  },
];

export const studyCases: VerificationCase[] = [...slopeCases, ...rockCases];
