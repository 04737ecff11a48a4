import type { NestExpressApplication } from '@nestjs/platform-express';
import compression from 'compression';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import helmet from 'helmet';
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import type { Settings } from '../settings.ts';

const IMMUTABLE = 'public, max-age=31536000, immutable';
const NOT_A_PAGE = /^\/(api|_app|sync|socket\.io)(\/|$)/;
const INLINE_SCRIPT = /<script(?![^>]*\ssrc=)[^>]*>([\s\S]*?)<\/script>/g;

/** Sets the security headers, and serves the built web app: its files, and its one page at every other address. */
export function serveWebApp(app: NestExpressApplication, settings: Settings, webFolder: string): void {
  app.use(
    helmet({
      contentSecurityPolicy: false,
      strictTransportSecurity: settings.publicOrigin?.startsWith('https:')
        ? { includeSubDomains: false }
        : false,
      referrerPolicy: { policy: 'same-origin' },
      xFrameOptions: { action: 'deny' },
    }),
  );
  app.use(compression());
  app.use((_request: Request, response: Response, next: NextFunction) => {
    response.set({ 'Content-Security-Policy': contentSecurityPolicy([]), 'Cache-Control': 'no-store' });
    next();
  });
  app.use('/_app/immutable', preferCompressed(join(webFolder, '_app', 'immutable')));
  app.useStaticAssets(webFolder, {
    index: false,
    redirect: false,
    setHeaders(response: Response, path: string) {
      const isImmutable = path.startsWith(join(webFolder, '_app', 'immutable') + sep);
      response.set('Cache-Control', isImmutable ? IMMUTABLE : 'no-cache');
    },
  });
  app.use((request: Request, response: Response, next: NextFunction) => {
    const isPage = ['GET', 'HEAD'].includes(request.method) && !NOT_A_PAGE.test(request.path);
    if (isPage) void sendPage(response, webFolder);
    else next();
  });
}

/** The build leaves a gzipped copy beside each script and style sheet, which spares compressing them for every visitor. */
function preferCompressed(folder: string): RequestHandler {
  return (request, response, next) => {
    const type = /\.(js|css)$/.exec(request.path)?.[1];
    if (!type || request.method !== 'GET' || !request.acceptsEncodings('gzip')) return next();
    const headers = {
      'Content-Type': `text/${type === 'js' ? 'javascript' : 'css'}; charset=utf-8`,
      'Content-Encoding': 'gzip',
      'Cache-Control': IMMUTABLE,
      Vary: 'Accept-Encoding',
    };
    response.sendFile(`${request.path}.gz`, { root: folder, headers, acceptRanges: false }, (fault) => {
      if (fault && !response.headersSent) next();
    });
  };
}

async function sendPage(response: Response, webFolder: string): Promise<void> {
  const page = await readFile(join(webFolder, 'index.html'), 'utf8').catch(() => undefined);
  if (page === undefined) {
    response.status(503).type('text').send('The web app is not built. Run "npm run build".\n');
    return;
  }
  const scripts = [...page.matchAll(INLINE_SCRIPT)].map(([, script]) => script ?? '');
  response.set({ 'Content-Security-Policy': contentSecurityPolicy(scripts), 'Cache-Control': 'no-cache' });
  response.type('html').send(page);
}

/** SvelteKit starts from an inline script, which is allowed by its hash. Svelte sets styles inline. */
function contentSecurityPolicy(inlineScripts: readonly string[]): string {
  const hashes = inlineScripts.map(
    (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`,
  );
  return [
    "default-src 'self'",
    ["script-src 'self' 'wasm-unsafe-eval'", ...hashes].join(' '),
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' blob: data:",
    "font-src 'self' data:",
    "worker-src 'self' blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}
