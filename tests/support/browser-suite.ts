import type { Browser, BrowserContextOptions } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect } from 'vitest';
import { BermServer, exampleProject, type TestUser } from './berm-server.ts';
import { WorkspacePage } from './browser-workspace.ts';
import { errorsOf, findChromium, launchBrowser, openAs } from './browser.ts';

/** A suite that needs Chromium. Without one it is skipped, and says so. */
export function describeInBrowser(name: string, suite: () => void) {
  const isMissing = !findChromium();
  if (isMissing)
    console.warn(`Skipping "${name}": there is no Chromium on the PATH. Install it, or set BERM_CHROMIUM.`);
  describe.skipIf(isMissing)(name, suite);
}

/** A server and two engineers, each with a browser process of their own. Any uncaught error in a page fails its test. */
export function designOffice() {
  const browsers = new Map<TestUser, Browser>();
  const opened: WorkspacePage[] = [];
  const office = {
    server: undefined as unknown as BermServer,
    designer: undefined as unknown as TestUser,
    checker: undefined as unknown as TestUser,

    /** Owned by the designer, and shared with the checker. */
    async createProject(file: unknown = exampleProject(), role = 'editor') {
      const id = await office.server.createProject(office.designer, file);
      await office.server.addMember(id, office.designer, office.checker, role);
      return id;
    },

    async open(user: TestUser, id: string, options?: BrowserContextOptions) {
      if (!browsers.has(user)) browsers.set(user, await launchBrowser());
      const page = await openAs(browsers.get(user)!, office.server, user, `/projects/${id}`, options);
      const workspace = new WorkspacePage(page);
      opened.push(workspace);
      await workspace.saved();
      return workspace;
    },

    /** Any page, in a new profile of the designer's browser: signed in only if a user is given. */
    async visit(path: string, user?: TestUser, server = office.server) {
      if (!browsers.has(office.designer)) browsers.set(office.designer, await launchBrowser());
      const page = await openAs(browsers.get(office.designer)!, server, user, path);
      opened.push(new WorkspacePage(page));
      return page;
    },

    model: (id: string) => office.server.call('GET', `/api/projects/${id}/model`, { as: office.designer }),

    patch: (id: string, body: unknown) =>
      office.server.call('PATCH', `/api/projects/${id}/model`, { as: office.designer, body }),

    /** The journal's events that changed the model. */
    async edits(id: string) {
      const { events } = await office.server.call('GET', `/api/projects/${id}/events`, {
        as: office.designer,
      });
      return events.slice(1).filter(({ changes }) => changes.length > 0);
    },

    /** The server's factor of safety, as the drawing writes it. */
    async factor(id: string, analysisId: string) {
      const { analyses } = await office.server.call('GET', `/api/projects/${id}/results?wait=true`, {
        as: office.designer,
      });
      return `F = ${analyses[analysisId].values.factorOfSafety.toFixed(3)}`;
    },
  };

  beforeAll(async () => {
    office.server = await BermServer.start();
    office.designer = await office.server.addUser('designer');
    office.checker = await office.server.addUser('checker');
  });
  afterEach(async () => {
    const pages = opened.splice(0).map(({ page }) => page);
    for (const page of pages) await page.context().close();
    expect(pages.flatMap(errorsOf)).toEqual([]);
  });
  afterAll(async () => {
    for (const browser of browsers.values()) await browser.close();
    await office.server?.dispose();
  });
  return office;
}
