/** Bounds on one request for combinations, set well above real use. */
export const CODE_LIMITS = {
  loadCases: 100,
  /** Variable cases that can act together, when every subset of them is wanted. */
  subsetCases: 10,
  combinations: 10_000,
  /** Each is a full search for the critical surface. */
  slopeCombinations: 200,
} as const;
