import {
  BASE_CIRCLE,
  BASE_SLOPE,
  clay,
  line,
  polyline,
  rowsOf,
  soil,
  solve,
  solveFile,
  uniformSlope,
  valuesOf,
} from '../support/slopes.ts';
import {
  KINKED_GROUND,
  KINKED_SLIP,
  KINKED_SLOPE,
  newmarkFile,
  pulse,
  recordText,
} from '../support/works.ts';
import { factorAnywhere, valuesAnywhere } from './anywhere.ts';
import { type VerificationCase, within, withinPercent } from './verification-case.ts';

const YIELD = { seismic: { findYield: true } };

function shaken(text: string, ky: number, analysis: object = {}) {
  const result = solveFile(newmarkFile(text, ky, {}, analysis));
  return { ...valuesOf(result), ...rowsOf(result, 'displacements')[0], result } as any;
}

/** The cyclic effects on a level base 8 m down, in soil of 20 kN/m³ with water at the surface. */
function atEightMetres(material: object, peakAcceleration: number, cycles: object) {
  const ground = line(-60, -12, -20, 0, 60, 0);
  const slope = uniformSlope(ground, -30, material, { waterTable: { points: ground } });
  const analysis = {
    method: 'janbu',
    surface: polyline(-50, -9, -30, -8, 20, -8, 35, 0),
    seismic: { kh: 0.05, cyclic: { peakAcceleration, cycles } },
  };
  const result = solve(slope, analysis);
  return { ...valuesOf(result), ...rowsOf(result, 'cyclic').find(({ x }) => x > 0 && x < 20) };
}

export const earthquakeCases: VerificationCase[] = [
  {
    id: 'LE-5c, SX-01c, SX-03c',
    title: 'Yield coefficients, and strengths fixed before the shaking',
    source: 'A separately written method of slices; for the plane, equilibrium of one block',
    basis: 'independently computed',
    rows() {
      const plane = uniformSlope(KINKED_GROUND, -10, soil(20, 10, 20));
      const ky = (slope, analysis: object) =>
        valuesAnywhere(slope, { ...analysis, ...YIELD }).yieldCoefficient;
      return [
        within(
          'Circle, Bishop: ky',
          0.304,
          ky(BASE_SLOPE, { surface: BASE_CIRCLE, method: 'bishop' }),
          0.002,
        ),
        within('Circle, Spencer: ky', 0.315, ky(BASE_SLOPE, { surface: BASE_CIRCLE }), 0.002),
        within('Plane: ky', 0.3246, ky(plane, { surface: polyline(10, 0, 40, 10) }), 0.001),
        within(
          'Polyline, Sarma: ky',
          0.0835,
          ky(KINKED_SLOPE, { surface: KINKED_SLIP, method: 'sarma' }),
          0.002,
        ),
        within('Polyline, Spencer: ky', 0.0915, ky(KINKED_SLOPE, { surface: KINKED_SLIP }), 0.002),
        within(
          'Circle, kh 0.15, in stages',
          1.355,
          factorAnywhere(BASE_SLOPE, { surface: BASE_CIRCLE, seismic: { kh: 0.15, staged: true } }),
          0.004,
        ),
      ];
    },
  },
  {
    id: 'YIELD',
    title: 'The yield coefficient of a slope of sand, by a search',
    source: 'An infinite slope: ky = tan(φ − β)',
    basis: 'closed form',
    rows: () => [
      within(
        'φ 35°, β 26.57°',
        Math.tan((35 * Math.PI) / 180 - Math.atan(0.5)),
        valuesOf(solve(uniformSlope(KINKED_GROUND, -10, soil(20, 0, 35)), YIELD)).yieldCoefficient,
        0.002,
      ),
    ],
  },
  {
    id: 'SX-20, LE-18b',
    title: 'Newmark’s block under a rectangular pulse',
    source: 'Newmark (1965): d = (A − ky)·A·g·t²/(2 ky)',
    basis: 'closed form',
    rows() {
      const text = recordText(pulse(0.5, 0.2), 0.001, 2);
      const block = shaken(text, 0.2);
      return [
        withinPercent('0.5 g for 0.2 s, ky 0.2 (m)', 0.1471, block.displacement, 1),
        withinPercent('Greatest velocity (m/s)', 0.588, block.peakVelocity, 1),
        withinPercent('It stops at (s)', 0.5, block.stopsAt, 1),
        within('Reversed (m)', 0, block.reversed, 0),
        within('With ky 0.5 (m)', 0, shaken(text, 0.5).displacement, 0),
        withinPercent(
          '0.3 g for 0.5 s, ky 0.1 (m)',
          0.736,
          shaken(recordText(pulse(0.3, 0.5), 0.001, 2), 0.1).displacement,
          1,
        ),
      ];
    },
  },
  {
    id: 'SX-21',
    title: 'Newmark’s block under two records, with their measures',
    source: 'A separately written integration, itself checked against USGS SLAMMER',
    basis: 'independently computed',
    rows() {
      const steady = shaken(
        recordText((t) => (t <= 5 ? 0.3 * Math.sin(4 * Math.PI * t) : 0), 0.005, 12),
        0.1,
      );
      const swelling = shaken(
        recordText((t) => 0.35 * (t / 2) * Math.exp(1 - t / 2) * Math.sin(3 * Math.PI * t), 0.005, 20),
        0.1,
      );
      return [
        withinPercent('Steady sine (m)', 0.441, steady.forward, 1),
        withinPercent('Reversed, which governs (m)', 0.456, steady.displacement, 1),
        withinPercent('Arias intensity (m/s)', 3.466, steady.ariasIntensity, 1),
        withinPercent('Swelling sine (m)', 0.529, swelling.forward, 1),
        withinPercent('Reversed (m)', 0.53, swelling.reversed, 1),
        withinPercent('Peak (g)', 0.349, swelling.peakAcceleration, 1),
        withinPercent('Arias intensity (m/s)', 3.486, swelling.ariasIntensity, 1),
        withinPercent('Significant duration (s)', 5.42, swelling.significantDuration, 1),
      ];
    },
  },
  {
    id: 'SPECTRA',
    title: 'Response spectra, and the codes’ own',
    source: 'A damped oscillator under a step and at resonance; EN 1998-1 3.2.2.2; NTC 2018 3.2.3.2.1',
    basis: 'closed form',
    rows() {
      const curves = (text: string, spectrum?: object) =>
        shaken(text, 1, { spectrum })
          .result.figures.find(({ id }) => id === 'spectrum')
          .series.map(({ points }) => points);
      const stepped = recordText(() => 0.2, 0.002, 20);
      const nearest = (points: number[][], period: number) =>
        points.toSorted((a, b) => Math.abs(a[0] - period) - Math.abs(b[0] - period))[0];
      const [period, overshoot] = nearest(curves(stepped)[0], 0.5);
      const resonant = nearest(
        curves(recordText((t) => 0.1 * Math.sin((2 * Math.PI * t) / period), 0.002, 30))[0],
        period,
      )[1];
      const eurocode = curves(stepped, { site: { kind: 'eurocode-8', ag: 0.2, ground: 'E' } })[0];
      const ntc = curves(stepped, {
        site: { kind: 'ntc', ground: 'B', limitStates: { SLV: { ag: 0.15, f0: 2.5 } } },
        cornerPeriod: 0.3,
      })[0];
      const [rising, falling] = [nearest(eurocode, 0.1), nearest(eurocode, 1)];
      return [
        withinPercent('A step of 0.2 g: a·(1 + exp(−πζ/√(1 − ζ²))) (g)', 0.37089, overshoot, 0.1),
        withinPercent('0.1 g at resonance: a/(2ζ) (g)', 1, resonant, 0.2),
        withinPercent(
          'Eurocode 8, ground E, rising (g)',
          0.28 * (1 + (1.5 * rising[0]) / 0.15),
          rising[1],
          0.1,
        ),
        withinPercent('Its plateau (g)', 0.7, nearest(eurocode, 0.3)[1], 0.1),
        withinPercent('Near 1 s (g)', (0.7 * 0.5) / falling[0], falling[1], 0.1),
        withinPercent('At 4 s (g)', (0.7 * 0.5 * 2) / 16, nearest(eurocode, 4)[1], 0.1),
        withinPercent('NTC, ground B: its plateau (g)', 0.15 * 1.2 * 2.5, nearest(ntc, 0.3)[1], 0.1),
        withinPercent('At 4 s (g)', (0.45 * 1.1 * 0.3 ** 0.8 * 2.2) / 16, nearest(ntc, 4)[1], 0.1),
      ];
    },
  },
  {
    id: 'SX-22',
    title: 'Excess pore pressure and loss of undrained strength',
    source:
      'Biondi and others (2004), Seed and Booker (1977), Matsui and others (1980) and Matasović (1993), computed separately',
    basis: 'independently computed',
    rows() {
      const fifteen = { kind: 'given', count: 15 };
      const sand = soil(20, 0, 32, {
        cyclic: { model: 'sand', relativeDensity: 0.6, liquefaction: [[0.2, 30]] },
      });
      const softening = (plasticityIndex: number, modulus: number, more = {}) => ({
        cyclic: { model: 'clay', plasticityIndex, shearModulus: { model: 'secant', modulus }, ...more },
      });
      const drained = atEightMetres(soil(20, 10, 25, softening(40, 10_000)), 0.25, fifteen);
      const undrained = atEightMetres(
        clay(20, 60, softening(50, (0.65 * 35.2) / 0.005, { thresholdStrain: 0.001 })),
        0.25,
        fifteen,
      );
      return [
        withinPercent(
          'Equivalent cycles',
          13.73,
          atEightMetres(sand, 0.25, { kind: 'measures', ariasIntensity: 0.8, crossingRate: 8, duration: 10 })
            .equivalentCycles,
          0.5,
        ),
        withinPercent(
          'Sand, half way to liquefaction: Δu/σ′0',
          0.391,
          atEightMetres(sand, 0.25, fifteen).pressureRatio,
          0.5,
        ),
        withinPercent('Clay: τmax (kPa)', 35.2, drained.peakShear, 0.5),
        withinPercent('Its strain', 0.00352, drained.strain, 0.5),
        withinPercent('Its Δu/σ′0', 0.227, drained.pressureRatio, 0.5),
        withinPercent('Undrained clay: share of su left', 0.879, undrained.strengthLeft, 0.5),
      ];
    },
  },
];
