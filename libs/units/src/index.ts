export * from './format-measure.ts';
export * from './parse-measure.ts';
export * from './parse-number.ts';
export * from './quantity.ts';
export * from './unit-systems.ts';
