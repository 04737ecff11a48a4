export * from './analysis-kind.ts';
export * from './attached.ts';
export * from './check.ts';
export * from './message.ts';
export * from './repetition.ts';
export * from './result.ts';
export * from './tabulate.ts';
