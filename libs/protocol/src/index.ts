export type * from './http.ts';
export type * from './notices.ts';
export * from './roles.ts';
export * from './sync.ts';
