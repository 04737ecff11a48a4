import { solveFile } from './slopes.ts';

export const strengthOf = (material: string, key: string) => ['materials', material, 'strength', key];
export const weightOf = (material: string) => ['materials', material, 'unitWeight'];
export const ofMain = (...keys: (string | number)[]) => ['analyses', 'main', ...keys];

export const normal = (mean: number, deviation: number) => ({ kind: 'normal', mean, deviation });
export const cutNormal = (mean: number, deviation: number, least: number, most?: number) => ({
  kind: 'truncated-normal',
  mean,
  deviation,
  least,
  most,
});
export const triangle = (least: number, mode: number, most: number) => ({
  kind: 'triangular',
  least,
  mode,
  most,
});
export const flat = (least: number, most: number) => ({ kind: 'uniform', least, most });
export const classes = (start: number, width: number, weights: number[]) => ({
  kind: 'histogram',
  classes: weights.map((weight, i) => [start + i * width, start + (i + 1) * width, weight]),
});

export type Uncertain = [input: (string | number)[], distribution: object, more?: object];

/** A probability study of `main`. */
export function sampling(samples: number, inputs: Uncertain[], more: object = {}) {
  const variables = inputs.map(([input, distribution, rest], i) => [
    `v${String(i).padStart(2, '0')}`,
    { input, distribution, ...rest },
  ]);
  return { kind: 'probability', of: 'main', samples, variables: Object.fromEntries(variables), ...more };
}

export const listed = (input: (string | number)[], values: number[]) => ({
  input,
  values: values.map((value) => [value]),
});

/** The project with an analysis `study`, which is of `main` unless it says otherwise, and any others that it needs. */
export function withStudy(file: any, study: object, others: object = {}) {
  return { ...file, analyses: { ...file.analyses, ...others, study: { of: 'main', ...study } } };
}

export function solveStudy(file: any, study: object, others: object = {}) {
  return solveFile(withStudy(file, study, others), 'study');
}
