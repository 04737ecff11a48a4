import { wedgeProject } from './wedge.ts';

export const COHESION = ['materials', 'soil', 'strength', 'cohesion'];

/** The wedge against a factor of 1.5, which it reaches with a cohesion of 6.9 kPa or more. */
export function checkedWedge() {
  const file = wedgeProject();
  file.analyses.wedge.requiredFactor = 1.5;
  return file;
}

export function strength(values: object) {
  return { materials: { soil: { strength: values } } };
}

export function query(parameters: Record<string, unknown>) {
  const texts = Object.entries(parameters).map(([key, value]) => [
    key,
    Array.isArray(value) ? JSON.stringify(value) : String(value),
  ]);
  return `?${new URLSearchParams(texts)}`;
}
