import { circle, line, polyline, type Slope, soil, uniformSlope, withSection } from './slopes.ts';

export const FOOT = 0.3048;
export const PSF = 0.04788026;
export const PCF = 0.15708746;

export function feet(...coordinates: number[]): number[][] {
  return line(...coordinates.map((value) => value * FOOT));
}

export function withWorks(slope: Slope, works: Record<string, object>): Slope {
  return withSection(slope, { works });
}

/** A 2:1 slope 10 m high with ru = 0.2, and a slip of three straight pieces through it. */
export const KINKED_GROUND = line(0, 0, 10, 0, 30, 10, 50, 10);
export const KINKED_SLOPE = uniformSlope(
  KINKED_GROUND,
  -15,
  soil(20, 10, 20, { porePressure: { model: 'ru', ru: 0.2 } }),
);
export const KINKED_SLIP = polyline(10, 0, 18, -1, 28, 3, 35, 10);

export function pileRow(x: number, y: number, more: object = {}) {
  return { kind: 'pile-row', head: [x, y], length: 16, diameter: 1, spacing: 3, ...more };
}

export function givenRow(x: number, y: number, force: number) {
  return pileRow(x, y, { resistance: { model: 'given', force } });
}

/** The embankment of EM 1110-2-1902, appendix G, with its pool at 103 ft. */
export const CORPS_DAM: Slope = {
  ...uniformSlope(
    feet(-60, 0, 0, 0, 222, 74, 312, 110, 420, 110),
    -20 * FOOT,
    soil(135 * PCF, 0, 30, {
      rapidLoading: { model: 'r-envelope', cohesion: 1200 * PSF, frictionAngle: 16 },
    }),
    { waterTable: { points: feet(-60, 103, 420, 103) } },
  ),
  project: { waterUnitWeight: 62.4 * PCF },
};
export const CORPS_CIRCLE = circle(169.5 * FOOT, 210 * FOOT, 210 * FOOT);

function zone(weight: number, cohesion: number, angle: number, intercept?: number, psi?: number) {
  const rapidLoading = intercept
    ? { model: 'd-psi', intercept: intercept * PSF, angle: psi }
    : { model: 'free-draining' };
  return soil(weight * PCF, cohesion * PSF, angle, { rapidLoading });
}

/** Walter Bouldin Dam, from Duncan, Wright and Wong (1990), with its pool at 47 ft. */
export const BOULDIN_DAM: Slope = {
  project: { waterUnitWeight: 62.4 * PCF },
  materials: {
    sand: zone(128, 240, 32.7, 750, 15),
    mica: zone(123, 220, 22.5, 480, 13),
    clay: zone(124, 180, 19, 280, 15.5),
    gravel: zone(125, 0, 40),
  },
  section: {
    regions: {
      sand: {
        material: 'sand',
        polygon: feet(0, 0, 100, 40, 104, 40, 144, 60, 180, 60, 180, 51, 158, 51, 95.6, 30, 5.3, 0),
      },
      mica: { material: 'mica', polygon: feet(95.6, 30, 158, 51, 180, 51, 180, 30) },
      clay: { material: 'clay', polygon: feet(5.3, 0, 95.6, 30, 180, 30, 180, 17, 58, 17, 11, 0) },
      gravel: { material: 'gravel', polygon: feet(11, 0, 58, 17, 180, 17, 180, 0) },
      riprap: { material: 'gravel', polygon: feet(100, 40, 140, 60, 144, 60, 104, 40) },
    },
    waterTable: { points: feet(0, 47, 180, 47) },
  },
};

/** A project with one Newmark analysis of one file. */
export function newmarkFile(
  content: string | Uint8Array,
  ky: number,
  record: object = {},
  analysis: object = {},
) {
  return {
    format: 1,
    attachments: { quake: { mediaType: 'text/plain', data: Buffer.from(content).toString('base64') } },
    analyses: {
      main: {
        kind: 'newmark',
        yield: { source: 'given', coefficient: ky },
        records: { first: { kind: 'file', attachment: 'quake', ...record } },
        ...analysis,
      },
    },
  };
}

/** A record in g as CSV, from time 0 to an end. */
export function recordText(accelerationAt: (time: number) => number, step: number, end: number): string {
  const times = Array.from({ length: Math.round(end / step) + 1 }, (_, i) => Number((i * step).toFixed(6)));
  return [
    'time (s),acceleration (g)',
    ...times.map((time) => `${time},${accelerationAt(time).toFixed(6)}`),
  ].join('\n');
}

/** A rectangular pulse. The sample at its end is half its height, which keeps its area. */
export function pulse(height: number, length: number) {
  return (time: number) => (time < length ? height : time === length ? height / 2 : 0);
}

/** A wet slope at 14°, with a slip and trenches 4 m deep. */
export function trenchFile(more: object = {}) {
  const main = {
    kind: 'drainage-trenches',
    material: 'soil',
    slopeAngle: 14,
    slipDepth: 4,
    trenchDepth: 4,
    requiredFactor: 1.4,
    ...more,
  };
  return { format: 1, materials: { soil: soil(20, 5, 22) }, analyses: { main } };
}

/** 3.5 m high on a base of 2.5 m, with its toe at the origin. */
export const FOOTING_WALL = {
  kind: 'wall',
  toe: [0, 0],
  retains: 'right',
  stemHeight: 3,
  stemThickness: 0.3,
  toeWidth: 1.2,
  heelWidth: 1,
  baseThickness: 0.5,
  backfill: 'soil',
};
