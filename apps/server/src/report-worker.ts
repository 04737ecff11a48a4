import type { ReportFormat } from '@berm/presentation';
import { type FieldError, InputError } from '@berm/project';
import { type ReportRequest, writeReport } from '@berm/report';

export interface ReportTask {
  readonly request: ReportRequest;
  readonly format: ReportFormat;
}

/** An error loses its class on the way between threads, so a refusal is an answer. */
export type ReportAnswer = { readonly content: Uint8Array } | { readonly errors: readonly FieldError[] };

export default async function write({ request, format }: ReportTask): Promise<ReportAnswer> {
  try {
    return { content: await writeReport(request, format) };
  } catch (fault) {
    if (fault instanceof InputError) return { errors: fault.errors };
    throw fault;
  }
}
