export { rasterise } from './pictures.ts';
export type * from './report-request.ts';
export * from './write-report.ts';
