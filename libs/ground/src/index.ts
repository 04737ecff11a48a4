export * from './materials/material-schema.ts';
export * from './resolve-ground.ts';
export * from './section/load-schema.ts';
export * from './section/section-schema.ts';
export * from './section/support-schema.ts';
