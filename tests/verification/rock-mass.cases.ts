import { evenlySpaced, scatteredField } from '@berm/numerics';
import { feet, FT, PCF, PSF } from '../support/rock.ts';
import { line, projectOf, type Slope, soil, solve, valuesOf } from '../support/slopes.ts';
import { cutNormal, flat, normal, sampling, solveStudy, strengthOf, weightOf } from '../support/studies.ts';
import { MANUAL } from './rock-blocks.cases.ts';
import { type VerificationCase, within } from './verification-case.ts';

/* The manual's samples for GENSAM, which takes a general surface through the rock mass by Spencer's method. */

const ft = (...coordinates: number[]) => feet(line(...coordinates));
const ground = (unitWeight: number, cohesion: number, angle: number, more: object = {}) =>
  soil(unitWeight * PCF, cohesion * PSF, angle, more);
const region = (material: string, ...coordinates: number[]) => ({ material, polygon: ft(...coordinates) });
const WATER = { waterUnitWeight: 62.4 * PCF };

/** `boundary` is the level between the middle and the bottom layer, and each layer is a weight, a cohesion and an angle. */
function pitSlope(
  boundary: number,
  waterLevel: number,
  top: number,
  middle: number[],
  bottom: number[],
): Slope {
  const [onFace, atTop] = [125 + ((boundary - 1040) * 90) / 160, 215];
  const toe = boundary > 1040 ? [125, 1040] : [];
  return {
    project: WATER,
    materials: {
      top: ground(top, 0, 40),
      middle: ground(middle[0], middle[1], middle[2]),
      bottom: ground(bottom[0], bottom[1], bottom[2]),
    },
    section: {
      regions: {
        top: region('top', atTop, 1200, 275, 1250, 1000, 1250, 1000, 1200),
        middle: region('middle', onFace, boundary, atTop, 1200, 1000, 1200, 1000, boundary),
        bottom: region(
          'bottom',
          0,
          900,
          0,
          1000,
          100,
          1000,
          ...toe,
          onFace,
          boundary,
          1000,
          boundary,
          1000,
          900,
        ),
      },
      waterTable: {
        points: ft(0, 1000, 100, 1000, 125, 1040, 270, waterLevel, 390, 1210, 550, 1220, 1000, 1220),
      },
    },
  };
}

const ON_THE_FAULT = {
  method: 'spencer',
  surface: { kind: 'polyline', points: ft(100, 1000, 200, 1010, 330, 1070, 420, 1200, 420, 1250) },
};
const cracked = (slope: Slope): Slope => ({
  ...slope,
  section: { ...slope.section, tensionCrack: { depth: 50 * FT, waterFill: 12 / 50 } },
});

function spencerRows(
  label: string,
  slope: Slope,
  analysis: object,
  factor: number,
  angle: number,
  tolerance: number[],
) {
  const found = valuesOf(solve(slope, { method: 'spencer', ...analysis }));
  return [
    within(`${label}: F`, factor, found.factorOfSafety, tolerance[0]),
    within(`${label}: θ (°)`, angle, Math.abs(found.sideForceAngle), tolerance[1]),
  ];
}

const DRY = { porePressure: { model: 'none' } };
const ratio = (ru: number) => ({ porePressure: { model: 'ru', ru } });
const clay = (unitWeight: number, strength: object) => ({ unitWeight: unitWeight * PCF, strength, ...DRY });
const strip = (from: number, to: number, pressure: number, pressureEnd: number) => ({
  kind: 'strip',
  from: from * FT,
  to: to * FT,
  pressure: pressure * PSF,
  pressureEnd: pressureEnd * PSF,
  direction: 'normal',
});

/** The lowest clay has 8,000 psf along its top, and 10,000 along a line below that. */
const STIFF_CONTOURS = evenlySpaced(0, 1000, 21).flatMap((x) => [
  [x * FT, (90 + x / 10) * FT, 8000 * PSF, 0],
  [x * FT, (50 + x / 20) * FT, 10_000 * PSF, 0],
]);

function dam(materials: object, waterLine: number[][], wetted: string[], section: object = {}): Slope {
  return {
    project: WATER,
    materials: {
      shell: ground(135, 0, 40),
      filter: ground(130, 0, 35),
      core: ground(120, 800, 25, ratio(0.3)),
      fill: ground(123, 500, 26, ratio(0.25)),
      blanket: clay(120, { model: 'undrained', su: 2500 * PSF }),
      sand: ground(115, 350, 28),
      deep: clay(125, { model: 'undrained', su: 2000 * PSF, gradient: 10 * PCF, datum: 200 * FT }),
      stiff: clay(126, { model: 'spatial', samples: STIFF_CONTOURS }),
      ...materials,
    },
    section: {
      regions: {
        shell: region('shell', 100, 250, 400, 400, 405, 400, 385, 250),
        upstream: region('filter', 385, 250, 405, 400, 415, 400, 395, 250),
        core: region('core', 395, 250, 415, 400, 435, 400, 455, 250, 440, 225, 410, 225),
        downstream: region('filter', 435, 400, 445, 400, 465, 250, 455, 250),
        fill: region('fill', 445, 400, 450, 400, 600, 325, 825, 250, 465, 250),
        left: region('blanket', 0, 250, 395, 250, 410, 225, 0, 225),
        right: region('blanket', 440, 225, 455, 250, 1000, 250, 1000, 225),
        sand: region('sand', 0, 225, 1000, 225, 1000, 200, 0, 100),
        deep: region('deep', 0, 100, 1000, 200, 1000, 190, 0, 90),
        stiff: region('stiff', 0, 90, 1000, 190, 1000, 0, 0, 0),
      },
      piezometricLines: { water: { materials: wetted, points: waterLine, ponds: false } },
      loads: {
        floor: strip(0, 100, 9048, 9048),
        face: strip(100, 390, 9048, 0),
        toe: strip(750, 825, 0, 1560),
        tail: strip(825, 1000, 1560, 1560),
      },
      ...section,
    },
  };
}

const circleOf = (x: number, y: number, radius: number) => ({
  surface: { kind: 'circle', center: [x * FT, y * FT], radius: radius * FT },
  direction: 'right',
});

/** Triples of x, y and a value: ru in the fill, and the pore pressure in the sand. */
const FILL_RATIOS = [
  445, 400, 0, 449, 370, 0, 453, 340, 0, 457, 310, 0, 461, 280, 0, 465, 250, 0, 450, 400, 0.15, 500, 375,
  0.15, 550, 350, 0.15, 600, 325, 0.15, 650, 308.33, 0.15, 700, 291.67, 0.15, 750, 275, 0.15, 825, 250, 0.15,
  750, 250, 0.15, 490, 335, 0.2, 525, 325, 0.2, 575, 305, 0.2, 625, 285, 0.2, 675, 270, 0.2, 710, 255, 0.2,
  675, 250, 0.2, 625, 250, 0.2, 575, 250, 0.2, 535, 250, 0.2, 505, 265, 0.2, 490, 300, 0.2, 525, 295, 0.4,
  555, 290, 0.4, 595, 270, 0.4, 545, 270, 0.4,
];
const SAND_PRESSURES = [
  0, 100, 18000, 0, 125, 17000, 75, 120, 17000, 150, 115, 17000, 0, 175, 14000, 75, 165, 14000, 160, 155,
  14000, 250, 145, 14000, 350, 135, 14000, 0, 225, 11000, 100, 225, 10000, 200, 210, 10000, 300, 195, 10000,
  410, 180, 10000, 495, 170, 10000, 575, 155, 10000, 200, 225, 9000, 300, 225, 8000, 400, 225, 7000, 500, 225,
  6000, 625, 210, 6000, 750, 195, 6000, 850, 185, 6000, 675, 225, 4000, 850, 225, 2000, 1000, 200, 2000, 1000,
  225, 400,
];
const BLANKET_STRENGTHS = [
  3200, 3200, 3120, 3040, 2880, 2680, 2440, 2120, 1800, 1600, 1600, 1680, 1840, 2080, 2400, 2800, 3200, 3480,
  3600,
];

/** A section has one field of heads, so each material's points are triangulated by themselves onto one grid. */
function damWithScatteredWater(): Slope {
  const triples = (numbers: number[]) =>
    numbers.flatMap((x, i) => (i % 3 === 0 ? [[x, numbers[i + 1], numbers[i + 2]]] : []));
  const crest = (x: number) => (x <= 450 ? 400 : x <= 600 ? 400 - (x - 450) / 2 : 325 - (x - 600) / 3);
  const [ratioAt, pressureAt] = [FILL_RATIOS, SAND_PRESSURES].map((numbers) =>
    scatteredField(triples(numbers)),
  );
  const pressure = (x: number, y: number) =>
    y >= 250 ? ratioAt(x, y) * 123 * (crest(x) - y) : pressureAt(x, y);
  const samples = evenlySpaced(400, 1000, 61).flatMap((x) =>
    evenlySpaced(140, 400, 53).map((y) => [x, y, y + pressure(x, y) / 62.4]),
  );
  const curve = BLANKET_STRENGTHS.map((strength, i) => [10 * i - 90, strength / 2500]);
  const blanket = clay(120, { model: 'anisotropic-function', cohesion: 2500 * PSF, frictionAngle: 0, curve });
  return dam(
    { fill: ground(123, 500, 26), blanket },
    ft(0, 395, 415, 395, 435, 250, 465, 250),
    ['shell', 'filter'],
    { headField: { model: 'grid', samples: feet(samples) } },
  );
}

export const rockMassCases: VerificationCase[] = [
  {
    id: 'RK-G1, RK-G2',
    title: 'A pit slope on a fault, by Spencer’s method',
    source: `${MANUAL}, sample run of GENSAM. Its sampling also moves a layer boundary, which here stays at its mean`,
    basis: 'published',
    rows() {
      const slope = (boundary: number) =>
        cracked(pitSlope(boundary, 1135, 135, [160, 350, 25], [160, 400, 30]));
      const trial = cracked(
        pitSlope(1057.17, 1137.92, 145.71, [163.84, 403.43, 26.4], [153.35, 419.61, 34.66]),
      );
      const sampled = solveStudy(
        projectOf(slope(1040), ON_THE_FAULT),
        sampling(2000, [
          [['sections', 'main', 'waterTable', 'points', 3, 1], flat(1125 * FT, 1145 * FT)],
          [weightOf('top'), normal(135 * PCF, 15 * PCF)],
          [strengthOf('middle', 'cohesion'), normal(350 * PSF, 35 * PSF)],
          [strengthOf('middle', 'frictionAngle'), cutNormal(25, 5, 0, 65)],
          [weightOf('middle'), normal(160 * PCF, 15 * PCF)],
          [strengthOf('bottom', 'cohesion'), normal(400 * PSF, 40 * PSF)],
          [strengthOf('bottom', 'frictionAngle'), normal(30, 3)],
          [weightOf('bottom'), normal(160 * PCF, 20 * PCF)],
        ]),
      );
      return [
        ...spencerRows('Mean values', slope(1050), ON_THE_FAULT, 0.8883, 30.34, [0.002, 0.1]),
        ...spencerRows('One printed trial', trial, ON_THE_FAULT, 1.04, 30.72, [0.002, 0.1]),
        within('Mean of the samples (0.879 in 100 printed trials)', 0.873, valuesOf(sampled).mean, 0.01),
        within(
          'Probability of failure (%; 92 in those trials)',
          89,
          100 * sampled.values.probabilityOfFailure,
          2,
        ),
      ];
    },
  },
  {
    id: 'RK-G3, RK-G4',
    title: 'A zoned dam, by Spencer’s method',
    source: `${MANUAL}, sample runs of GENSAM. The scattered pore pressures are triangulated onto a grid of piezometric levels first`,
    basis: 'published',
    rows() {
      const simple = dam({}, ft(0, 395, 414.33, 395, 750, 275, 1000, 275), ['shell', 'filter', 'sand']);
      const scattered = damWithScatteredWater();
      const points = ft(
        375,
        387.5,
        475,
        200,
        500,
        175,
        525,
        165,
        550,
        160,
        575,
        155,
        600,
        155,
        800,
        175,
        950,
        250,
      );
      return [
        ...spencerRows(
          'One piezometric line',
          simple,
          circleOf(670, 575, 360.07),
          1.175,
          13.29,
          [0.005, 0.2],
        ),
        ...spencerRows(
          'Scattered pressures, deep circle',
          scattered,
          circleOf(700, 500, Math.hypot(250, 250)),
          1.91,
          10.71,
          [0.01, 0.2],
        ),
        ...spencerRows(
          'Scattered pressures, critical circle',
          scattered,
          circleOf(580, 630, 400),
          1.034,
          9.99,
          [0.01, 0.2],
        ),
        ...spencerRows(
          'Scattered pressures, polyline',
          scattered,
          { surface: { kind: 'polyline', points }, direction: 'right' },
          1.304,
          9.75,
          [0.01, 0.2],
        ),
      ];
    },
  },
];
