export type * from './figure.ts';
export * from './material-colour.ts';
