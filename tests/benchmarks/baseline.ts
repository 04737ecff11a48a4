import { median, timeOf } from './figure.ts';

const SLICES = 50;
const STEPS = 40;
const COHESION = 3;
const FRICTION = Math.tan((19.6 * Math.PI) / 180);
const UNIT_WEIGHT = 20;

const strengths = new Float64Array(SLICES);
const cosines = new Float64Array(SLICES);
const frictionSines = new Float64Array(SLICES);

/**
 * How many circles a second this machine gets through with nothing but Bishop's arithmetic: ACADS 1(a) written
 * into the code, with one soil, no water, equal slices and no checks.
 */
export function baselineRate(): number {
  const times = Array.from({ length: 9 }, () => timeOf(sweepCircles));
  return (1000 * STEPS ** 3) / median(times);
}

function sweepCircles(): void {
  let least = Infinity;
  for (let i = 0; i < STEPS; i++) {
    for (let j = 0; j < STEPS; j++) {
      for (let k = 0; k < STEPS; k++)
        least = Math.min(least, bishop(30 + 0.15 * i, 50 + 0.225 * j, 0.6 + 0.03 * k));
    }
  }
  if (Math.abs(least - 0.987) > 0.005)
    throw new Error(`The baseline gives ${least} for ACADS 1(a), not 0.987.`);
}

function groundAt(x: number): number {
  return x < 30 ? 25 : x > 50 ? 35 : 25 + (x - 30) / 2;
}

/** The centre lies `offset` chords from the middle of the chord. */
function bishop(exit: number, entry: number, offset: number): number {
  const run = entry - exit;
  const rise = groundAt(entry) - groundAt(exit);
  const centerX = exit + run / 2 - offset * rise;
  const centerY = groundAt(exit) + rise / 2 + offset * run;
  const radiusSquared = (run * run + rise * rise) * (0.25 + offset * offset);
  const perRadius = 1 / Math.sqrt(radiusSquared);
  const width = run / SLICES;
  let driving = 0;
  for (let i = 0; i < SLICES; i++) {
    const x = exit + (i + 0.5) * width;
    const across = x - centerX;
    const down = Math.sqrt(radiusSquared - across * across);
    const height = groundAt(x) - centerY + down;
    const weight = height > 0 ? UNIT_WEIGHT * width * height : 0;
    driving += weight * across * perRadius;
    strengths[i] = COHESION * width + weight * FRICTION;
    cosines[i] = down * perRadius;
    frictionSines[i] = FRICTION * across * perRadius;
  }

  let factor = 1;
  for (let step = Infinity; Math.abs(step) > 1e-5; factor += step) {
    let resisting = 0;
    let fall = 0;
    for (let i = 0; i < SLICES; i++) {
      const inverse = 1 / (factor * cosines[i] + frictionSines[i]);
      resisting += strengths[i] * inverse;
      fall += strengths[i] * cosines[i] * inverse * inverse;
    }
    step = ((resisting - driving) * resisting) / (fall * driving);
  }
  return factor;
}

/**
 * The targets are for a machine with this baseline, in circles a second, and are scaled to the one in use.
 * The same loop in vectorised C, which is eight times as fast, gives 9.4 million there.
 */
export const REFERENCE_BASELINE = 1_170_000;
