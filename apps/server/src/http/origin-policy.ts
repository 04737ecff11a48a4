import { Injectable } from '@nestjs/common';
import type { IncomingHttpHeaders } from 'node:http';
import { Settings } from '../settings.ts';

/** Tells Berm's own pages, and programs, from pages of other sites, which a browser also gives the cookie to. */
@Injectable()
export class OriginPolicy {
  constructor(private readonly settings: Settings) {}

  allows({ origin, host, 'sec-fetch-site': site }: IncomingHttpHeaders): boolean {
    if (origin === undefined) return site === undefined || site === 'same-origin' || site === 'none';
    if (origin === this.settings.publicOrigin) return true;
    return URL.canParse(origin) && new URL(origin).host === host?.toLowerCase();
  }
}
