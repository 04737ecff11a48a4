export type * from './field-meta.ts';
export * from './field-of.ts';
export * from './field.ts';
export * from './fields.ts';
export * from './limits.ts';
export * from './path.ts';
