import type { Problem } from '@berm/protocol';
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException, Logger } from '@nestjs/common';
import type { Response } from 'express';
import { Forwarder } from '../cluster/forwarder.ts';
import { OwnedElsewhere } from '../cluster/ownership.ts';
import { isOutage } from '../storage/dialect.ts';
import { problem, ProblemError, problemOf } from './problem-error.ts';

/**
 * Answers every error as `application/problem+json`. A stack trace goes to the log and never to the caller.
 * A request for a project that is open on another server is passed on to that.
 */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  readonly #logger = new Logger('HTTP');

  constructor(private readonly forwarder: Forwarder) {}

  catch(error: unknown, host: ArgumentsHost): void {
    const response = host.switchToHttp().getResponse<Response>();
    if (error instanceof OwnedElsewhere && !response.headersSent) {
      this.forwarder
        .forward(response.req, response, error.owner)
        .catch((fault: unknown) => this.#answer(fault, response));
    } else {
      this.#answer(isOutage(error) ? this.#outage(error) : error, response);
    }
  }

  #outage(error: unknown): ProblemError {
    this.#logger.error(String(error));
    return new ProblemError(503, 'The database is out of reach or out of room. Try again.', 2);
  }

  #answer(error: unknown, response: Response): void {
    const answer = problemOf(error) ?? frameworkProblem(error) ?? this.#fault(error);
    if (response.headersSent) {
      response.destroy();
      return;
    }
    if (answer.status === 401) response.set('WWW-Authenticate', 'Bearer');
    if (error instanceof ProblemError && error.retryAfterSeconds !== undefined) {
      response.set('Retry-After', String(error.retryAfterSeconds));
    }
    response.status(answer.status).type('application/problem+json').send(JSON.stringify(answer));
  }

  #fault(error: unknown): Problem {
    this.#logger.error(error);
    return problem(500, 'The server could not do this. The cause is in its log.');
  }
}

/** Nest and Express refuse some requests themselves, such as an unknown route or a malformed address. */
function frameworkProblem(error: unknown): Problem | undefined {
  if (!(error instanceof Error)) return undefined;
  const status = error instanceof HttpException ? error.getStatus() : (error as { status?: unknown }).status;
  return typeof status === 'number' && status < 500 ? problem(status, error.message) : undefined;
}
