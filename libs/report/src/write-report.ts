import type { ReportFormat } from '@berm/presentation';
import { composeReport } from './compose-report.ts';
import { prepareLogo } from './pictures.ts';
import type { ReportRequest } from './report-request.ts';

/** @throws InputError if the logo cannot be used. */
export async function writeReport(request: ReportRequest, format: ReportFormat): Promise<Uint8Array> {
  const report = composeReport(request, request.logo && (await prepareLogo(request.logo)));
  // Each writer's library takes a good part of a second to load.
  return format === 'pdf'
    ? (await import('./pdf/write-pdf.ts')).writePdf(report)
    : (await import('./docx/write-docx.ts')).writeDocx(report);
}
