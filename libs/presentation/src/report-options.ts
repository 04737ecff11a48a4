/** The parts of a calculation report that can be left out. The title block cannot. */
export const CHAPTERS = {
  summary: 'Summary of checks',
  inputs: 'Inputs',
  code: 'Design code and factors',
  analyses: 'Analyses, with their checks',
  diagrams: 'Further figures of each analysis',
  tables: 'Tables of each analysis',
  revisions: 'Revision history and sign-offs',
} as const;

export type Chapter = keyof typeof CHAPTERS;

export const PAPERS = { a4: 'A4', letter: 'Letter' } as const;

export type Paper = keyof typeof PAPERS;

export const REPORT_FORMATS = {
  pdf: 'application/pdf',
  docx: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
} as const;

export type ReportFormat = keyof typeof REPORT_FORMATS;
