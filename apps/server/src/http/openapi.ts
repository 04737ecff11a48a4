import { applyDecorators, type INestApplication } from '@nestjs/common';
import { ApiOperation, ApiResponse, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import type * as z from 'zod';
import { SESSION_COOKIE } from '../accounts/session-cookie.ts';
import { problemSchema } from './response-schemas.ts';

/** Describes a route and its answer when all goes well. */
export function Documented(summary: string, status: number, answer?: z.ZodType): MethodDecorator {
  return applyDecorators(
    ApiOperation({ summary }),
    ApiResponse({ status, description: 'Done.', ...(answer && { standardSchema: answer }) }),
    ApiResponse({
      status: 'default',
      description: 'An error, as application/problem+json.',
      standardSchema: problemSchema,
    }),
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
  SwaggerModule.setup('api/openapi', app, () => SwaggerModule.createDocument(app, outline), {
    ui: false,
    raw: ['json'],
    jsonDocumentUrl: 'api/openapi.json',
  });
}
