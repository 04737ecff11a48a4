import { InputError, readJson } from '@berm/project';
import {
  applyDecorators,
  type CallHandler,
  type ExecutionContext,
  type NestInterceptor,
  UseInterceptors,
} from '@nestjs/common';
import type { Request } from 'express';
import type { Observable } from 'rxjs';
import { formatBytes, SERVER_LIMITS } from '../limits.ts';
import { ProblemError } from './problem-error.ts';

/** The route takes JSON as people save it, whatever the `Content-Type` says. */
export function TakesJson(maxBytes: number = SERVER_LIMITS.formBytes): MethodDecorator {
  return applyDecorators(UseInterceptors(new BodyInterceptor(maxBytes, readJson)));
}

export function TakesBytes(maxBytes: number): MethodDecorator {
  return applyDecorators(UseInterceptors(new BodyInterceptor(maxBytes, (bytes) => bytes)));
}

/** An interceptor runs after the guards, so nothing is read from a caller who has no access. */
class BodyInterceptor implements NestInterceptor {
  constructor(
    private readonly maxBytes: number,
    private readonly decode: (bytes: Buffer) => unknown,
  ) {}

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const request = context.switchToHttp().getRequest<Request>();
    if ((request.headers['content-encoding'] ?? 'identity') !== 'identity') {
      throw new ProblemError(415, 'Send the body without a Content-Encoding.');
    }
    if (request.is('multipart')) {
      throw new ProblemError(415, 'Send the file as the whole body of the request, not as a form.');
    }
    const bytes = await readBody(request, this.maxBytes);
    if (bytes.length === 0) throw InputError.at([], 'The body of the request is empty.');
    request.body = this.decode(bytes);
    return next.handle();
  }
}

async function readBody(request: Request, maxBytes: number): Promise<Buffer> {
  const tooLarge = (): ProblemError =>
    new ProblemError(
      413,
      `The body is larger than ${formatBytes(maxBytes)}, the most that this route takes.`,
    );
  if (Number(request.headers['content-length']) > maxBytes) throw tooLarge();

  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let length = 0;
    const collect = (chunk: Buffer): void => {
      length += chunk.length;
      chunks.push(chunk);
      if (length <= maxBytes) return;
      // The rest is read and dropped, since ending the connection could lose the answer.
      request.off('data', collect);
      chunks.length = 0;
      reject(tooLarge());
    };
    request.on('data', collect);
    request.once('end', () => resolve(Buffer.concat(chunks)));
    request.once('error', () => reject(new ProblemError(400, 'The request was cut short.')));
  });
}
