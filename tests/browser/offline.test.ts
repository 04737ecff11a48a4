import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { describeInBrowser, designOffice } from '../support/browser-suite.ts';

const WATER = '[data-water-table]';

describeInBrowser('working offline', () => {
  const office = designOffice();

  async function goOffline(screen) {
    await screen.page.context().setOffline(true);
    await screen.offline();
  }

  test('offline edits are solved in the browser, survive a reload, and merge with a colleague’s on return', async () => {
    const id = await office.createProject();
    const designer = await office.open(office.designer, id);
    const checker = await office.open(office.checker, id);
    await designer.page.waitForFunction(() => navigator.serviceWorker.controller);
    const before = await office.factor(id, 'long-term');

    await goOffline(designer);
    await designer.drag([38, 14.5], [38, 16]);
    await designer.selectInOutline('Stiff clay');
    await designer.enter(/^Cohesion/, 8);
    await checker.drag([26, 12.5], [26, 11]);
    await checker.selectInOutline('Stiff clay');
    await checker.enter(/^Friction angle/, 27);
    await checker.saved();

    await designer.page.reload();
    await designer.offline();
    expect(await designer.drawn(WATER)).toEqual(
      expect.arrayContaining([
        [26, 12.5],
        [38, 16],
      ]),
    );
    await expect.poll(() => designer.factor({ preview: true })).toMatch(/^F = /);
    expect((await designer.factor({ preview: true }))! < before).toBe(true);
    expect((await office.model(id)).materials.clay.strength.cohesion).toBe(10);

    await designer.page.context().setOffline(false);
    await designer.saved();
    const merged = await office.model(id);
    expect(merged.materials.clay.strength).toMatchObject({ cohesion: 8, frictionAngle: 27 });
    expect(merged.sections.main.waterTable.points.slice(2, 4)).toEqual([
      [26, 11],
      [38, 16],
    ]);
    for (const screen of [designer, checker])
      await expect.poll(() => screen.factor()).toBe(await office.factor(id, 'long-term'));
  });

  test('the page reloads while the server is down', async () => {
    const id = await office.createProject();
    const designer = await office.open(office.designer, id);
    await designer.page.waitForFunction(() => navigator.serviceWorker.controller);
    await office.server.kill();
    await designer.drag([38, 14.5], [38, 16]);
    await designer.page.reload();
    await designer.offline();
    await office.server.start();
    await designer.saved();
    expect((await office.model(id)).sections.main.waterTable.points[3]).toEqual([38, 16]);
  });

  test('an edit says Saving, not Saved, for as long as the server has not confirmed it', async () => {
    const id = await office.createProject();
    const designer = await office.open(office.designer, id);
    const held: (string | Buffer)[] = [];
    let isHolding = false;
    let release = () => {};
    await designer.page.routeWebSocket(/\/sync\//, (socket) => {
      const server = socket.connectToServer();
      socket.onMessage((message) => (isHolding ? held.push(message) : server.send(message)));
      release = () => held.splice(0).forEach((message) => server.send(message));
    });
    await designer.page.reload();
    await designer.saved();

    isHolding = true;
    await designer.drag([38, 14.5], [38, 16]);
    expect(await designer.page.locator('[data-save-state]').innerText()).toBe('Saving');
    expect(await office.edits(id)).toEqual([]);
    release();
    await designer.saved();
    expect(await office.edits(id)).toHaveLength(1);
  });

  test('a refused edit is explained, kept over a reload, and can be applied again', async () => {
    const id = await office.createProject();
    const checker = await office.open(office.checker, id);
    await goOffline(checker);
    await checker.selectInOutline('Stiff clay');
    await checker.enter(/^Cohesion/, 14);
    await office.server.addMember(id, office.designer, office.checker, 'viewer');
    await office.patch(id, { materials: { sand: { unitWeight: 17 } } });
    await checker.page.context().setOffline(false);

    const banner = checker.page.getByRole('alert').filter({ hasText: 'not saved' });
    expect(await banner.innerText()).toMatch(/A viewer cannot edit this project/);
    expect(await banner.getByRole('listitem').allInnerTexts()).toEqual([
      expect.stringMatching(/^Stiff clay · Cohesion.*: 14 kPa$/),
    ]);
    await expect.poll(() => checker.field(/^Cohesion/).inputValue()).toBe('10');
    await checker.saved();

    await checker.page.reload();
    await office.server.addMember(id, office.designer, office.checker, 'editor');
    await checker.button('Apply again').click();
    await expect
      .poll(async () => (await office.model(id)).materials)
      .toMatchObject({ clay: { strength: { cohesion: 14 } }, sand: { unitWeight: 17 } });
    expect(await banner.count()).toBe(0);
  });

  test('a copy of a replaced history is not merged, and what it held is offered', async () => {
    const id = await office.createProject();
    const designer = await office.open(office.designer, id);
    await office.server.stop();
    await designer.drag([38, 14.5], [38, 16]);
    const database = new Database(office.server.databaseFile);
    database.prepare('update journals set generation = ? where project_id = ?').run('restored', id);
    database.close();
    await office.server.start();

    await designer.page.getByText('history was replaced').waitFor();
    await designer.saved();
    expect(await designer.drawn(WATER)).toContainEqual([38, 14.5]);
    expect(await office.edits(id)).toEqual([]);
    await expect
      .poll(() => designer.page.evaluate(async () => (await indexedDB.databases()).map(({ name }) => name)))
      .toEqual([`berm.copy.${office.designer.id}.${id}.restored`]);
  });

  test('one person’s unsaved edits never go out under the name of the next to use the browser', async () => {
    const id = await office.createProject();
    const screen = await office.open(office.designer, id);
    const context = screen.page.context();
    const signIn = ({ email, password }) =>
      context.request.post('/api/session', { data: { email, password } });
    const reopen = async () => {
      await screen.page.goto(`/projects/${id}`);
      await screen.saved();
    };
    await goOffline(screen);
    await screen.drag([38, 14.5], [38, 16]);
    await expect.poll(() => screen.drawn(WATER)).toContainEqual([38, 16]);
    // The browser writes to its disk a moment later, and a read waits for that.
    await screen.page.evaluate(async () => {
      const done = (request) =>
        new Promise<any>((resolve) => (request.onsuccess = () => resolve(request.result)));
      for (const { name } of await indexedDB.databases()) {
        const database = await done(indexedDB.open(name));
        await done(database.transaction('updates').objectStore('updates').count());
        database.close();
      }
    });

    await signIn(office.checker);
    await context.setOffline(false);
    await screen.page.getByText('You have been signed out').waitFor();
    expect(await office.edits(id)).toEqual([]);

    await reopen();
    expect(await screen.drawn(WATER)).toContainEqual([38, 14.5]);
    expect(await office.edits(id)).toEqual([]);

    await signIn(office.designer);
    await reopen();
    await expect
      .poll(async () => (await office.edits(id)).map(({ actor }) => actor.name))
      .toEqual(['Designer']);
  });
});
