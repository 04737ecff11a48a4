import { Slices } from '../../libs/analyses/src/slope/engine/slices.ts';
import { KreyMethod } from '../../libs/analyses/src/slope/methods/krey.ts';
import { Solution } from '../../libs/analyses/src/slope/methods/slice-method.ts';
import { circleThrough, line, type Slope, soil, solve, valuesOf, withSection } from '../support/slopes.ts';
import { factorAnywhere, valuesAnywhere } from './anywhere.ts';
import { between, type VerificationCase, within, withinPercent } from './verification-case.ts';

/** x, the tops of five strata, the water table, and the piezometric line of the first stratum. */
const STRATA = [
  [-155.76, -10.08, -10.08, -10.08, -10.08, -79.8, -13.44, 23.82],
  [-4.92, -8.4, -8.4, -8.4, -8.4, -69, -10.65, 23.82],
  [1, -5.27, -5.27, -5.28, -5.28, -68.27, -10.54, 23.82],
  [20.04, 2.6, 2.6, -5.02, -5.02, -65.91, -10.18, 23.82],
  [29.9, 2.6, 2.6, -5, -5, -64.69, -10, 23.82],
  [30, 2.6, 2.6, -0.3, -5, -64.67, -9.97, 23.82],
  [40, 2.6, 2.6, -0.3, -5, -63.44, -7.38, 23.82],
  [40.24, 2.6, 2.6, 2.6, -5, -63.41, -7.29, 23.82],
  [42.52, 30.9, 30.9, 30.9, -5, -63.12, -6.34, 23.82],
  [48.14, 30.9, 30.9, 30.9, -5, -62.43, -4.02, 23.82],
  [49.86, 31.42, 23.81, 23.81, -5, -62.21, -3.37, 23.82],
  [52.2, 32.12, 14.17, 14.17, -5, -61.92, -2.48, 24.26],
  [56.12, 33.3, 14.27, -0.3, -5, -61.44, -1, 25],
  [72.9, 38.35, 14.7, -0.3, -5, -59.36, 3, 28.15],
  [73, 38.38, 14.71, -5, -5, -59.35, 3, 28.15],
  [250, 40.9, 19.3, -0.7, -0.7, -37.42, 10, 35.64],
];

function column(index: number): number[][] {
  return STRATA.map((row) => [row[0], row[index]]);
}

/** Each stratum is one polygon across the whole section, of no thickness where it pinches out. */
function gravityWall(): Slope {
  // The source saturates soil only below the water table, which the first stratum never reaches. Berm would also
  // saturate it below its own piezometric line, so it is given the one unit weight that the source uses.
  const soils = [soil(19, 0, 28), soil(25, 0, 50), soil(25, 1000, 0), soil(20, 10, 23), soil(22, 300, 20)];
  const bottomOf = (i: number) => (i < 4 ? column(i + 2) : line(-155.76, -120, 250, -120));
  const region = (i: number) => ({
    material: `s${i + 1}`,
    polygon: [...column(i + 1), ...bottomOf(i).reverse()],
  });
  return {
    project: { waterUnitWeight: 10 },
    materials: Object.fromEntries(soils.map((each, i) => [`s${i + 1}`, each])),
    section: {
      regions: Object.fromEntries(soils.map((_, i) => [`r${i + 1}`, region(i)])),
      waterTable: { points: column(6) },
      piezometricLines: { p: { materials: ['s1'], points: column(7) } },
      loads: { q: { kind: 'strip', from: 48.14, to: 73, pressure: 20 } },
    },
  };
}

const fiveStrata: VerificationCase = {
  id: 'LE-1',
  title: 'A gravity wall in five strata with two water lines',
  source:
    'The worked example of the Geosolve SLOPE manual, whose wide slices average across strata; and a separately written method of slices',
  basis: 'published',
  rows() {
    const slope = gravityWall();
    const table = [
      [18, 40, -5.11, 1.274, 80684, 1841167, 1.288],
      [18, 52, -5.11, 1.29, 77655, 2072883, 1.29],
      [6, 64, -5.11, 1.324, 93136, 2786960, 1.326],
      [18, 52, -13.11, 1.343, 99225, 2572757, 1.32],
      [18, 52, -21.11, 1.389, 124106, 3139430, 1.377],
      [18, 64, -29.11, 1.447, 156875, 4299606, 1.448],
    ];
    const first = (method: string) =>
      valuesAnywhere(slope, { method, surface: circleThrough(18, 40, [73, -5.11]) });
    const centers = { from: [-42, 40], to: [102, 172], columns: 13, rows: 12 };
    const grid = { kind: 'search-grid', centers, radii: { kind: 'through', points: [[73, -5.11]] } };
    const searched = valuesOf(solve(slope, { method: 'bishop', surface: grid }));
    return [
      ...table.flatMap(([x, y, through, printed, weight, moment, separate], i) => {
        const values = valuesAnywhere(slope, {
          method: 'bishop',
          surface: circleThrough(x, y, [73, through]),
        });
        return [
          withinPercent(`Circle ${i + 1}: Bishop, as printed`, printed, values.factorOfSafety, 2),
          within(`Circle ${i + 1}: Bishop, computed separately`, separate, values.factorOfSafety, 0.005),
          withinPercent(`Circle ${i + 1}: weight, kN/m`, weight, values.weight, 1.2),
          withinPercent(`Circle ${i + 1}: driving moment, kN·m/m`, moment, values.drivingMoment, 1),
        ];
      }),
      within('Circle 1: Spencer', 1.288, first('spencer').factorOfSafety, 0.004),
      within('Circle 1: Spencer’s λ', 0.224, first('spencer').lambda, 0.01),
      within('Circle 1: Morgenstern-Price', 1.291, first('morgenstern-price').factorOfSafety, 0.004),
      within('Circle 1: Janbu', 1.09, first('janbu').factorOfSafety, 0.004),
      between('Grid of centres', 1.274, searched.factorOfSafety, 1.27, 1.295),
      within('Its worst centre, x', 18, searched.centerX, 1e-6),
      between('Its worst centre, y', 40, searched.centerY, 40 - 1e-6, 52 + 1e-6),
    ];
  },
};

const STEP: Slope = {
  project: { waterUnitWeight: 10 },
  materials: { upper: soil(18, 0, 25), lower: soil(21, 1.5, 27.5) },
  section: {
    regions: {
      upper: { material: 'upper', polygon: line(15, -12.5, 15, -8, 60, -8, 60, -12.5) },
      lower: { material: 'lower', polygon: line(-30, -15, 15, -15, 15, -12.5, 60, -12.5, 60, -40, -30, -40) },
    },
  },
};
const ANCHOR = {
  head: [15, -10],
  along: [Math.cos(Math.PI / 9), -Math.sin(Math.PI / 9)],
  length: 7,
  force: 50,
};
const ANCHOR_TIP = ANCHOR.head.map((value, axis) => value + ANCHOR.length * ANCHOR.along[axis]);

/** Ten equal slices, each taken at its middle ordinate as the printout does, solved by Berm's Krey equation. */
function kreyOnTenSlices(centerX: number, centerY: number) {
  const radius = Math.hypot(15 - centerX, -18 - centerY);
  const left = centerX - Math.sqrt(radius ** 2 - (centerY + 15) ** 2);
  const width = (centerX + Math.sqrt(radius ** 2 - (centerY + 8) ** 2) - left) / 10;
  const slices = new Slices();
  slices.reset(11);
  Object.assign(slices, { count: 10, axisX: centerX, axisY: centerY });
  slices.x[0] = left;
  slices.y[0] = -15;
  for (let i = 0; i < 10; i++) {
    const x = left + (i + 0.5) * width;
    const below = Math.sqrt(radius ** 2 - (x - centerX) ** 2);
    const base = centerY - below;
    const height = (x < 15 ? -15 : -8) - base;
    const upper = x < 15 ? 0 : Math.min(height, 4.5);
    const isLower = base < -12.5;
    slices.x[i + 1] = x + width / 2;
    // These sides put the middle of each base on the circle.
    slices.y[i + 1] = 2 * base - slices.y[i];
    slices.width[i] = width;
    slices.slope[i] = (x - centerX) / below;
    slices.cohesion[i] = isLower ? 1.5 : 0;
    slices.friction[i] = Math.tan(((isLower ? 27.5 : 25) * Math.PI) / 180);
    const surcharge = (x >= 15 ? width : 0) + (Math.abs(x - 20) < width / 2 ? 10 : 0);
    slices.loads.vertical[i] = (18 * upper + 21 * (height - upper)) * width + surcharge;
  }
  slices.loads.addForce(slices, 7, 10, 0, 15, -10.5);
  if (Math.hypot(ANCHOR_TIP[0] - centerX, ANCHOR_TIP[1] - centerY) > radius) {
    const [fx, fy] = ANCHOR.along.map((part) => part * ANCHOR.force);
    slices.passive.addForce(slices, 9, fx, fy, 15, -10);
  }
  const solution = new Solution();
  new KreyMethod().solve(slices, solution);
  return solution.factor;
}

const sheetPileStep: VerificationCase = {
  id: 'LE-2, LE-3',
  title: 'A sheet-pile step by Krey’s method',
  source:
    'The examples of the Olivetti P6060 slope program; fine slices by a separately written method. With water the program prints 2.02, since it leaves out the water’s thrust',
  basis: 'published',
  rows() {
    const loaded = withSection(STEP, {
      loads: {
        strip: { kind: 'strip', from: 15, to: 35, pressure: 1 },
        down: { kind: 'point', at: [20, -8], vertical: 10 },
        across: { kind: 'point', at: [15, -10.5], horizontal: 10 },
      },
      supports: {
        a: {
          kind: 'anchor',
          head: ANCHOR.head,
          tip: ANCHOR_TIP,
          tensileCapacity: ANCHOR.force,
          bondLength: 0,
          action: 'passive',
        },
      },
    });
    const wet = withSection(STEP, { waterTable: { points: line(-30, -14, 15, -14, 15, -10, 60, -10) } });
    const surface = circleThrough(8, -3, [15, -18]);
    return [
      within('Ten slices, anchor inside the circle', 2.3166, kreyOnTenSlices(8, -3), 0.001),
      within('Ten slices, anchor acting', 2.635, kreyOnTenSlices(6, -1), 0.002),
      ...Object.entries({ krey: 2.265, bishop: 2.386, spencer: 2.389, janbu: 1.97 }).map(
        ([method, expected]) =>
          within(`Fine slices, ${method}`, expected, factorAnywhere(loaded, { method, surface }), 0.008),
      ),
      within(
        'With water, bishop',
        1.4,
        factorAnywhere(wet, { method: 'bishop', surface: circleThrough(8, -1, [15, -18]) }),
        0.01,
      ),
    ];
  },
};

export const slopeWallCases = [fiveStrata, sheetPileStep];
