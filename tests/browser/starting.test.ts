import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { ROOT } from '../support/berm-command.ts';
import { BermServer, exampleProject, PASSWORD, type TestUser } from '../support/berm-server.ts';
import { describeInBrowser } from '../support/browser-suite.ts';
import { errorsOf, launchBrowser, openAs } from '../support/browser.ts';

describeInBrowser('starting', () => {
  let browser: Browser;
  let server: BermServer;
  let designer: TestUser;
  const pages: Page[] = [];

  async function open(path: string, user?: TestUser, on = server) {
    pages.push(await openAs(browser, on, user, path));
    return pages.at(-1)!;
  }

  async function submit(page: Page, fields: Record<string, string>) {
    for (const [label, text] of Object.entries(fields))
      await page.getByLabel(label, { exact: true }).fill(text);
    await page.keyboard.press('Enter');
  }

  async function openedModel(page: Page) {
    await page.waitForURL(/\/projects\//);
    return server.call('GET', `/api${new URL(page.url()).pathname}/model`, { as: designer });
  }

  function chooseFile(page: Page, name: string, buffer: Buffer) {
    return page.locator('input[type=file]').setInputFiles({ name, mimeType: 'application/json', buffer });
  }

  beforeAll(async () => {
    [browser, server] = await Promise.all([launchBrowser(), BermServer.start()]);
    designer = await server.addUser('designer');
  });
  afterEach(async () => {
    const used = pages.splice(0);
    for (const page of used) await page.context().close();
    expect(used.flatMap(errorsOf)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.dispose();
  });

  it('takes a new server’s administrator from the printed link to a solved example', async ({
    onTestFinished,
  }) => {
    const fresh = await BermServer.start();
    onTestFinished(() => fresh.dispose());
    const page = await open('/', undefined, fresh);
    await page.getByText('Berm is not set up yet').waitFor();
    const details = { Name: 'Administrator', Email: 'admin@example.com', Password: PASSWORD };
    await page.goto('/setup#wrong');
    await submit(page, details);
    expect(await page.getByRole('alert').innerText()).toMatch(/This link is not valid/);

    await page.goto(fresh.setupLink!);
    await submit(page, details);
    await page.getByRole('status', { name: 'Factor of safety' }).waitFor();
    expect(await page.title()).toContain(exampleProject().title);
  });

  it('signs in to the page that was asked for, and out again', async () => {
    const id = await server.createProject(designer);
    const page = await open(`/projects/${id}`);
    await submit(page, { Email: designer.email, Password: 'not the password' });
    await page.getByRole('alert').waitFor();
    await submit(page, { Password: PASSWORD });
    await page.waitForURL(`/projects/${id}`);

    await page.getByRole('button', { name: 'Account and units' }).click();
    await page.getByRole('menuitem', { name: 'Sign out' }).click();
    await page.getByRole('heading', { name: 'Sign in to Berm' }).waitFor();
    expect((await page.request.get('/api/session')).status()).toBe(401);
  });

  it('stays on this site whatever the link says comes next', async () => {
    const page = await open(`/sign-in?next=${server.url.replace('http:', '')}/account`);
    await submit(page, { Email: designer.email, Password: PASSWORD });
    await page.getByRole('heading', { name: 'Projects' }).waitFor();
    expect(page.url()).toBe(`${server.url}/`);
  });

  it('offers every example, and copies one', async () => {
    const page = await open('/', designer);
    const cards = page.getByRole('region', { name: 'Start from an example' }).getByRole('button');
    await cards.first().waitFor();
    expect(await cards.count()).toBe(
      readdirSync(join(ROOT, 'docs/examples')).filter((name) => name.endsWith('.json')).length,
    );
    await cards.first().click();
    expect(await openedModel(page)).toEqual(exampleProject());
  });

  it('makes a slope in the wizard whose factor is that of the infinite slope', async () => {
    const page = await open('/new', designer);
    await page.getByRole('button', { name: 'Add a layer' }).click();
    await submit(page, {
      Title: 'Sand batter',
      Height: '12',
      'Angle of the face': '2H:1V',
      Berms: '1',
      'Cohesion c′ of layer 1': '0',
      'Friction φ′ of layer 1': '35',
      'Cohesion c′ of layer 2': '40',
    });
    await page.getByRole('img', { name: 'The slope, to scale' }).getByText('12.0 m').waitFor();
    await page.getByRole('button', { name: 'Create the project' }).click();
    expect(await openedModel(page)).toMatchObject({ title: 'Sand batter' });
    // In dry sand the critical surface is the face itself: F = tan φ′ / tan β.
    const factor = await page.getByRole('status', { name: 'Factor of safety' }).innerText();
    expect(Number(factor.slice(4))).toBeCloseTo(Math.tan((35 * Math.PI) / 180) / 0.5, 2);
  });

  it('names each fault of a file and creates nothing, then opens one saved as UTF-16', async () => {
    const page = await open('/', designer);
    const count = async () => (await server.call('GET', '/api/projects', { as: designer })).projects.length;
    const before = await count();
    const { title, ...untitled } = exampleProject();
    const text = JSON.stringify(untitled, null, 2);

    await chooseFile(page, 'bad.json', Buffer.from(text.replace('"cohesion": 10', '"cohesoin": 10')));
    await page
      .getByText('materials.clay.strength.cohesoin: is not a known key; did you mean "cohesion"?')
      .waitFor();
    await chooseFile(page, 'cut.json', Buffer.from(text.slice(0, 400)));
    await page.getByText(/not valid JSON: at line \d+/).waitFor();
    expect(await count()).toBe(before);

    await chooseFile(page, 'Cutting 7.json', Buffer.from(`\uFEFF${text}`, 'utf16le'));
    expect(await openedModel(page)).toEqual({ ...untitled, title: 'Cutting 7' });
  });

  it('makes a token that works until it is revoked', async () => {
    const page = await open('/account', designer);
    await submit(page, { 'Name of a new token': 'Nightly run' });
    const token = await page.getByLabel('New token', { exact: true }).inputValue();
    const status = async () => (await server.request('GET', '/api/session', { as: { token } })).status;
    expect(await status()).toBe(200);
    await page.getByRole('button', { name: 'Revoke Nightly run' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Revoke' }).click();
    await expect.poll(status).toBe(401);
  });

  it('adds a user, shares a project with them, and changes their role', async () => {
    const page = await open('/account', designer);
    await submit(page, { Name: 'Checker', Email: 'checker@example.com', Password: PASSWORD });
    await page.getByRole('listitem').getByText('checker@example.com').waitFor();

    const id = await server.createProject(designer);
    const roles = async () => {
      const { members } = await server.call('GET', `/api/projects/${id}/members`, { as: designer });
      return Object.fromEntries(members.map(({ name, role }) => [name, role]));
    };
    await page.goto(`/projects/${id}`);
    await page.getByRole('button', { name: 'Share' }).click();
    const dialog = page.getByRole('dialog');
    await submit(page, { Email: 'nobody@example.com' });
    await dialog.getByRole('alert').waitFor();
    await submit(page, { Email: 'checker@example.com' });
    await dialog.getByLabel('Role of Checker').selectOption('reviewer');
    await expect.poll(roles).toEqual({ Designer: 'owner', Checker: 'reviewer' });

    // The only owner cannot step down.
    await dialog.getByLabel('Role of Designer').selectOption('viewer');
    await dialog.getByRole('alert').waitFor();
    await expect.poll(() => dialog.getByLabel('Role of Designer').inputValue()).toBe('owner');
    await dialog.getByRole('button', { name: 'Remove Checker' }).click();
    await expect.poll(roles).toEqual({ Designer: 'owner' });
  });
});
