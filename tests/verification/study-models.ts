import { FT, PCF, PSF } from '../support/rock.ts';
import {
  BASE_CIRCLE,
  BASE_GROUND,
  clay,
  line,
  polyline,
  projectOf,
  soil,
  uniformSlope,
} from '../support/slopes.ts';
import {
  classes,
  cutNormal,
  normal,
  ofMain,
  strengthOf,
  triangle,
  type Uncertain,
  weightOf,
} from '../support/studies.ts';

/** The manual's uncertain wedge, but for its crack, which it overfills by a slip. */
export const WEDGE_INPUTS: Uncertain[] = [
  [ofMain('jointA', 'dip'), classes(40, 1, [0.5, 2, 8, 23, 21, 7, 2, 1, 1])],
  [ofMain('jointA', 'dipDirection'), normal(320, 7)],
  [ofMain('jointB', 'dip'), normal(40, 4)],
  [ofMain('jointB', 'dipDirection'), normal(50, 7)],
  [strengthOf('a', 'cohesion'), cutNormal(2500 * PSF, 500 * PSF, 0, 5500 * PSF)],
  [strengthOf('b', 'cohesion'), cutNormal(1000 * PSF, 700 * PSF, 0, 5200 * PSF)],
  [strengthOf('a', 'frictionAngle'), normal(25, 2)],
  [strengthOf('b', 'frictionAngle'), normal(32, 2)],
  [weightOf('rock'), normal(160 * PCF, 5 * PCF)],
  [ofMain('water', 'fill'), triangle(0.9, 1, 1)],
];

export const triangleInFeet = (least: number, mode: number, most: number) =>
  triangle(least * FT, mode * FT, most * FT);

/** Li and Lumb's slope. */
export const LI_LUMB = projectOf(
  uniformSlope(
    line(0, 5, 5, 5, 15, 15, 20, 15),
    0,
    soil(18, 18, 30, { porePressure: { model: 'ru', ru: 0.2 } }),
  ),
  { method: 'bishop' },
);

export const LI_LUMB_INPUTS: Uncertain[] = [
  [strengthOf('soil', 'cohesion'), normal(18, 3.6)],
  [strengthOf('soil', 'frictionAngle'), normal(30, 3)],
  [weightOf('soil'), normal(18, 0.9)],
  [['materials', 'soil', 'porePressure', 'ru'], normal(0.2, 0.02)],
];

export const CLAY_CIRCLE = projectOf(uniformSlope(BASE_GROUND, -20, clay(19, 32)), {
  method: 'bishop',
  surface: BASE_CIRCLE,
});

/** A 2:1 slope on a surface of three planes, with a force at its toe that is nothing to begin with. */
export const THREE_PLANES = projectOf(
  uniformSlope(
    line(0, 0, 10, 0, 30, 10, 50, 10),
    -10,
    soil(20, 10, 20, { porePressure: { model: 'ru', ru: 0.2 } }),
    {
      loads: { toe: { kind: 'point', at: [10.2, 0.1] } },
    },
  ),
  { method: 'janbu', surface: polyline(10, 0, 18, -1, 28, 3, 35, 10) },
);
