export type * from './history.ts';
export type * from './http.ts';
export type * from './notices.ts';
export type * from './options.ts';
export * from './review.ts';
export * from './roles.ts';
export * from './sync.ts';
