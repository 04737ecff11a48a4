/** Bounds on one project, set well above real use. */
export const LIMITS = {
  fileBytes: 32 * 1024 * 1024,
  nesting: 16,
  pointsPerList: 20_000,
  /** A surface has fewer than two triangles for each point. */
  trianglesPerList: 40_000,
  entitiesPerCollection: 10_000,
  idLength: 100,
  nameLength: 200,
  notesLength: 20_000,
  /** Metres. Wide enough for any national grid with its zone prefix. */
  coordinate: 1e8,
} as const;
