export * from './layout.ts';
export * from './random-id.ts';
export * from './read-document.ts';
export * from './write-document.ts';
