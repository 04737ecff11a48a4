/** A figure that was found apart from Berm, with Berm's own and the range that it must lie in. */
export interface VerificationRow {
  label: string;
  expected: number;
  actual: number;
  min: number;
  max: number;
}

export interface VerificationCase {
  id: string;
  title: string;
  source: string;
  /** `recalled` marks a published figure that could not be checked against its publication. */
  basis: 'published' | 'closed form' | 'independently computed' | 'recalled';
  rows(): VerificationRow[];
}

export function within(label: string, expected: number, actual: number, tolerance: number): VerificationRow {
  return { label, expected, actual, min: expected - tolerance, max: expected + tolerance };
}

export function withinPercent(
  label: string,
  expected: number,
  actual: number,
  percent: number,
): VerificationRow {
  return within(label, expected, actual, Math.abs(expected * percent) / 100);
}

export function between(
  label: string,
  expected: number,
  actual: number,
  min: number,
  max: number,
): VerificationRow {
  return { label, expected, actual, min, max };
}
