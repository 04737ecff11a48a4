import { slope3dEngine } from './slope-3d-engine.ts';

export const COLUMN_ENGINES = { 'slope-3d': slope3dEngine };
