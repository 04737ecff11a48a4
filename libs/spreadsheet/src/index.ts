export * from './headings.ts';
export * from './split-cells.ts';
export * from './spreadsheet-text.ts';
