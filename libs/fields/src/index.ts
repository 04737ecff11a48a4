export type * from './field-meta.ts';
export * from './fields.ts';
export * from './limits.ts';
export * from './path.ts';
