export const COLUMN_LOADERS = {
  'slope-3d': async () => (await import('./slope-3d-engine.ts')).slope3dEngine,
};
