export * from './brent.ts';
export * from './curves.ts';
export * from './fields-2d.ts';
export * from './nelder-mead.ts';
export * from './population-search.ts';
export * from './random.ts';
export * from './scalars.ts';
export * from './simplify.ts';
