import { applyDecorators, type INestApplication } from '@nestjs/common';
import {
  ApiOperation,
  ApiResponse,
  DocumentBuilder,
  type OpenAPIObject,
  SwaggerModule,
} from '@nestjs/swagger';
import type * as z from 'zod';
import { SESSION_COOKIE } from '../accounts/session-cookie.ts';
import { problemSchema } from './response-schemas.ts';

/** Describes a route and its answer when all goes well. */
export function Documented(summary: string, status: number, answer?: z.ZodType): MethodDecorator {
  return applyDecorators(
    ApiOperation({ summary }),
    ApiResponse({ status, description: 'Done.', ...(answer && { standardSchema: answer }) }),
    ApiResponse({ status: 'default', description: 'An error.', standardSchema: problemSchema }),
  );
}

export function serveOpenApi(app: INestApplication, version: string): void {
  const outline = new DocumentBuilder()
    .setTitle('Berm')
    .setDescription('Live, shared and audited design of slopes and earth structures.')
    .setVersion(version)
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'opaque' }, 'token')
    .addCookieAuth(SESSION_COOKIE, { type: 'apiKey' }, 'cookie')
    .addSecurityRequirements('token')
    .addSecurityRequirements('cookie')
    .build();
  const describe = (): OpenAPIObject => withProblemType(SwaggerModule.createDocument(app, outline));
  SwaggerModule.setup('api/openapi', app, describe, {
    ui: false,
    raw: ['json'],
    jsonDocumentUrl: 'api/openapi.json',
  });
}

/** Nest gives all the answers of a route one media type, but errors have their own. */
function withProblemType(document: OpenAPIObject): OpenAPIObject {
  for (const { get, post, put, patch, delete: remove } of Object.values(document.paths)) {
    for (const operation of [get, post, put, patch, remove]) {
      const error = operation?.responses.default;
      if (!error || !('content' in error)) continue;
      error.content = { 'application/problem+json': error.content?.['application/json'] ?? {} };
    }
  }
  return document;
}
