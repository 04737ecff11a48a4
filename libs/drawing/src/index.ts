export * from './colour-bands.ts';
export type * from './figure.ts';
export * from './material-colour.ts';
export * from './place-labels.ts';
export * from './plane.ts';
export * from './ponds.ts';
export * from './profile.ts';
export * from './viewport.ts';
