export * from './registry.ts';
export * from './slope/schema/method-names.ts';
export * from './slope/schema/slope-schema.ts';
export * from './slope/schema/surface-schema.ts';
