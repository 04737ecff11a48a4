import { type FieldError, InputError } from '@berm/project';
import type { Problem } from '@berm/protocol';
import { STATUS_CODES } from 'node:http';

/** A refusal whose message is written for the caller. */
export class ProblemError extends Error {
  override readonly name = 'ProblemError';
  readonly status: number;
  readonly retryAfterSeconds: number | undefined;

  constructor(status: number, detail: string, retryAfterSeconds?: number) {
    super(detail);
    this.status = status;
    this.retryAfterSeconds = retryAfterSeconds;
  }
}

/** The same for a project that does not exist and one that the caller may not read. */
export function noSuchProject(): ProblemError {
  return new ProblemError(404, 'There is no such project, or it is not shared with you.');
}

export function problem(status: number, detail: string, errors?: readonly FieldError[]): Problem {
  const title = STATUS_CODES[status] ?? 'Error';
  return { type: 'about:blank', title, status, detail, ...(errors && { errors }) };
}

/** The problem to answer with, or nothing when the error is the server's own fault. */
export function problemOf(error: unknown): Problem | undefined {
  if (error instanceof InputError) return problem(400, error.message, error.errors);
  return error instanceof ProblemError ? problem(error.status, error.message) : undefined;
}
