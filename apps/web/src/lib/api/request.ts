import type { FieldError } from '@berm/project';
import type { Problem } from '@berm/protocol';

/** A request that failed. Its message is a sentence to show; `status` is 0 when the server was not reached. */
export class ApiError extends Error {
  override readonly name = 'ApiError';

  constructor(
    readonly status: number,
    message: string,
    readonly errors: readonly FieldError[] = [],
  ) {
    super(message);
  }
}

/**
 * Calls the server with the sign-in cookie. A `Blob` is sent as it is, and any other body as JSON.
 *
 * @throws ApiError
 */
export async function request<Answer = void>(
  method: string,
  path: string,
  body?: unknown,
  signal?: AbortSignal,
): Promise<Answer> {
  const response = await fetch(path, { method, signal, ...encode(body) }).catch(unreachable);
  if (response.status === 204) return undefined as Answer;
  const answer: unknown = await response.json().catch(() => undefined);
  if (response.ok && answer !== undefined) return answer as Answer;
  throw refusal(response, answer);
}

/** @throws ApiError */
export async function requestFile(path: string, signal?: AbortSignal): Promise<Blob> {
  const response = await fetch(path, { signal }).catch(unreachable);
  if (response.ok) return response.blob().catch(unreachable);
  throw refusal(response, await response.json().catch(() => undefined));
}

function unreachable(): never {
  throw new ApiError(0, 'The server cannot be reached. Check your connection and try again.');
}

function refusal({ status }: Response, answer: unknown): ApiError {
  const { detail, errors } = (answer ?? {}) as Partial<Problem>;
  return new ApiError(status, detail ?? `The server answered with error ${status}.`, errors);
}

export function messageOf(failure: unknown): string {
  return failure instanceof Error ? failure.message : String(failure);
}

function encode(body: unknown): RequestInit {
  if (body === undefined) return {};
  if (body instanceof Blob) {
    return { body, headers: { 'content-type': body.type || 'application/octet-stream' } };
  }
  return { body: JSON.stringify(body), headers: { 'content-type': 'application/json' } };
}
