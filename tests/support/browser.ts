import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import type { BermServer, TestUser } from './berm-server.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
];
const PATIENCE_MS = 60_000;

/** `BERM_CHROMIUM`, or the first Chromium on the PATH. */
export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.BERM_CHROMIUM ?? candidates.find(isProgram);
}

export function launchBrowser(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('There is no Chromium on the PATH. Install it, or set BERM_CHROMIUM.');
  return chromium.launch({ executablePath, args: QUIET });
}

const errors = new WeakMap<Page, string[]>();

/** Opens a page in a browser profile of its own, signed in as `user` if one is given. */
export async function openAs(
  browser: Browser,
  server: BermServer,
  user: TestUser | undefined,
  path: string,
  options: BrowserContextOptions = {},
): Promise<Page> {
  const context = await browser.newContext({
    baseURL: server.url,
    viewport: { width: 1440, height: 900 },
    locale: 'en-GB',
    ...options,
  });
  context.setDefaultTimeout(PATIENCE_MS);
  if (user) {
    const [name, value] = (await server.signIn(user)).split('=');
    await context.addCookies([{ name, value, url: server.url, httpOnly: true }]);
  }
  const page = await context.newPage();
  errors.set(page, []);
  page.on('pageerror', (error) => errors.get(page)!.push(error.stack ?? error.message));
  page.on('console', (message) => {
    if (/Content Security Policy/.test(message.text())) errors.get(page)!.push(message.text());
  });
  await page.goto(path);
  return page;
}

/** The uncaught errors, and breaches of the content security policy, of a page from `openAs`. */
export function errorsOf(page: Page): string[] {
  return errors.get(page) ?? [];
}

function isProgram(path: string) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
