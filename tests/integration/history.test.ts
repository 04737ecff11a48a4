import { describe, expect, test } from 'vitest';
import { sharedServer } from '../support/shared-server.ts';
import { Watcher } from '../support/watcher.ts';
import { checkedWedge, COHESION, query, strength } from '../support/wedge-history.ts';
import { wedgeFactor, wedgeSoil } from '../support/wedge.ts';

const berm = sharedServer(['editor']);

async function shared() {
  const mine = await berm.project(checkedWedge());
  await mine.share(berm.users.editor, 'editor');
  return { mine, theirs: mine.as(berm.users.editor) };
}

describe('the timeline', () => {
  test('groups one person’s run of edits, with what they come to', async () => {
    const { mine, theirs } = await shared();
    await mine.patch(strength({ cohesion: 12 }));
    await mine.patch({ title: 'A slip' });
    await mine.patch({ title: 'Wedge', ...strength({ cohesion: 14 }) });
    await theirs.patch(strength({ frictionAngle: 28 }));

    expect(await mine.get('/timeline')).toMatchObject({
      next: null,
      entries: [
        { firstSeq: 6, seq: 6, actor: { name: 'Editor' }, changes: [{ before: 30, after: 28 }] },
        {
          firstSeq: 3,
          seq: 5,
          actor: { name: 'Owner' },
          changes: [{ path: COHESION, before: 10, after: 14 }],
        },
        { type: 'member', payload: { role: 'editor' } },
        { type: 'create', changes: [] },
      ],
    });
  });

  test('starts a new entry after a pause', async () => {
    const { mine } = await shared();
    await mine.patch(strength({ cohesion: 12 }));
    const earlier = new Date(Date.now() - 61_000).toISOString();
    berm.database().prepare('update events set time = ? where project_id = ?').run(earlier, mine.id);
    await mine.patch(strength({ cohesion: 13 }));
    expect((await mine.get('/timeline')).entries.map(({ firstSeq }) => firstSeq)).toEqual([4, 3, 2, 1]);
  });

  test('is filtered by person, entity and date, and comes in pages', async () => {
    const { mine, theirs } = await shared();
    await mine.patch(strength({ cohesion: 12 }));
    await theirs.patch({ materials: { fill: wedgeSoil() } });
    await mine.patch({ notes: 'Checked' });
    await theirs.patch(strength({ cohesion: 13 }));
    const events = await mine.events();
    const seqs = async (filter: Record<string, unknown>) =>
      (await mine.get(`/timeline${query(filter)}`)).entries.map(({ seq }) => seq);
    const [from, to] = [events[3].time, events[5].time];

    expect(await seqs({ actor: berm.users.editor.id })).toEqual([6, 4]);
    expect(await seqs({ path: ['materials', 'soil'] })).toEqual([6, 3, 1]);
    expect(await seqs({ path: ['materials', 'fill'] })).toEqual([4]);
    expect(await seqs({ path: ['materials'], actor: berm.users.owner.id })).toEqual([3, 1]);
    expect(await seqs({ from, to })).toEqual(
      events
        .filter(({ time }) => time >= from && time < to)
        .map(({ seq }) => seq)
        .reverse(),
    );
    expect(await seqs({ to: '2020-01-01' })).toEqual([]);
    const { next } = await mine.get('/timeline?limit=4');
    expect(await seqs({ before: next })).toEqual([2, 1]);
    expect((await mine.get('/authors')).authors.map(({ name }) => name)).toEqual(['Editor', 'Owner']);
  });

  test.for([
    ['path', 'soil'],
    ['from', 'yesterday'],
    ['limit', '0'],
    ['type', 'poem'],
  ])('refuses a bad %s by name', async ([key, value]) => {
    const { status, body } = await (await berm.project()).request('GET', `/timeline?${key}=${value}`);
    expect([status, body.errors[0].path]).toEqual([400, [key]]);
  });

  test('is announced to watchers as it grows', async () => {
    const { mine } = await shared();
    const watcher = await Watcher.open(berm.server, mine.id, berm.users.editor);
    const { seq } = await mine.post('/revisions', { name: 'A' });
    await expect
      .poll(() => watcher.all('journal'))
      .toEqual([{ projectId: mine.id, seq, types: ['revision'] }]);
  });
});

test('a field tells who set it, back through the replacing of its holder', async () => {
  const { mine, theirs } = await shared();
  await theirs.patch(strength({ cohesion: 12 }));
  await mine.patch(strength({ frictionAngle: 28 }));
  await mine.patch(strength({ model: 'undrained', su: 40 }));
  await theirs.post('/restore', { seq: 1 });
  const history = (more = {}) => mine.get(`/field-history${query({ path: COHESION, ...more })}`);

  expect(
    (await history()).versions.map(({ seq, actor, before, after }) => [seq, actor.name, before, after]),
  ).toEqual([
    [6, 'Editor', null, 10],
    [5, 'Owner', 12, null],
    [3, 'Editor', 10, 12],
    [1, 'Owner', null, 10],
  ]);
  const { next } = await history({ limit: 2 });
  expect((await history({ before: next })).versions).toMatchObject([{ seq: 3, after: 12 }, { seq: 1 }]);
});

test('one point of a line has a history of its own', async () => {
  const { mine } = await shared();
  const path = ['sections', 'main', 'regions', 'ground', 'polygon'];
  const polygon = checkedWedge().sections.main.regions.ground.polygon;
  const move = (index: number, to: number[]) =>
    mine.patch({
      sections: { main: { regions: { ground: { polygon: polygon.fill(to, index, index + 1) } } } },
    });
  await move(3, [21, 15]);
  await move(1, [50, -1]);
  const { versions } = await mine.get(`/field-history${query({ path: [...path, 3] })}`);
  expect(versions).toMatchObject([{ seq: 3, before: [20, 15], after: [21, 15] }, { seq: 1 }]);
});

test('headlines and the trend give the wedge’s closed form at past events', async () => {
  const { mine } = await shared();
  const cohesions = [10, 10, 8.25, 5.25];
  for (const cohesion of cohesions.slice(2)) await mine.patch(strength({ cohesion }));
  const { states } = await mine.get('/trend?wait=true');
  expect(states.map(({ analyses }) => analyses.wedge)).toMatchObject(
    cohesions.map((cohesion) => ({
      value: { key: 'factorOfSafety', number: expect.closeTo(wedgeFactor({ cohesion }), 5) },
      utilisation: expect.closeTo(1.5 / wedgeFactor({ cohesion }), 5),
      passed: cohesion > 6.9,
    })),
  );
  expect((await mine.get('/headlines?at=4,1')).states).toEqual([states[3], states[0]]);
  expect((await mine.request('GET', '/headlines?at=5')).status).toBe(400);
});

describe('finding the edit that broke a check', () => {
  const QUESTION = '/breaking-edit?analysis=wedge&check=stability';

  test('gives the last turn from pass to fail, solving states whose results are not stored', async () => {
    const { mine, theirs } = await shared();
    for (const cohesion of [3.1, 11.1]) await mine.patch(strength({ cohesion }));
    await mine.patch({ notes: 'Passing again' });
    const culprit = await theirs.patch(strength({ cohesion: 6.1 }));
    for (const cohesion of [5.1, 4.1]) await mine.patch(strength({ cohesion }));
    await mine.results();
    await berm.server.restart();
    berm.database().exec('delete from results; delete from result_details');

    expect(await mine.get(QUESTION)).toMatchObject({
      outcome: 'found',
      event: { seq: culprit, actor: { name: 'Editor' }, changes: [{ before: 11.1, after: 6.1 }] },
      passedAt: culprit - 1,
      before: { passed: true, value: { number: expect.closeTo(wedgeFactor({ cohesion: 11.1 }), 5) } },
      after: { passed: false, value: { number: expect.closeTo(wedgeFactor({ cohesion: 6.1 }), 5) } },
    });
    expect(await mine.get(`${QUESTION}&at=3`)).toMatchObject({ event: { seq: 3 }, passedAt: 2 });
    expect(await mine.get(`${QUESTION}&at=4`)).toEqual({ outcome: 'not-failing' });
  });

  test('looks past states in which the model was broken', async () => {
    const { mine } = await shared();
    await mine.patch({ materials: { soil: null } });
    const mended = await mine.patch({ materials: { soil: wedgeSoil({ cohesion: 2 }) } });
    expect(await mine.get(QUESTION)).toMatchObject({ outcome: 'found', event: { seq: mended }, passedAt: 2 });
  });

  test('says when it never passed', async () => {
    const project = await berm.project({
      ...checkedWedge(),
      materials: { soil: wedgeSoil({ cohesion: 1 }) },
    });
    await project.patch(strength({ cohesion: 2 }));
    expect(await project.get(QUESTION)).toMatchObject({ outcome: 'never-passed', event: { seq: 1 } });
  });
});

describe('a project', () => {
  test('is restored by a new edit, which leaves all before it as it was', async () => {
    const { mine, theirs } = await shared();
    await mine.patch({ ...strength({ cohesion: 3 }), analyses: { wedge: null }, notes: 'Spoilt' });
    const before = await mine.events();
    expect(await theirs.post('/restore', { seq: 1 })).toEqual({ seq: 4 });
    expect(await mine.model()).toEqual(checkedWedge());
    expect(await mine.events()).toMatchObject([
      ...before,
      { type: 'restore', payload: { seq: 1 }, actor: { name: 'Editor' } },
    ]);
    expect((await mine.request('POST', '/restore', { seq: 9 })).body.errors[0].path).toEqual(['seq']);
  });

  test('is duplicated with its attachments, and without its history or members', async () => {
    const attachments = { scan: { mediaType: 'image/png', data: btoa('a scan') } };
    const project = await berm.project({ ...checkedWedge(), attachments });
    await project.share(berm.users.editor, 'viewer');
    const { id } = await project.as(berm.users.editor).post('/duplicate', { title: 'Mine' });
    const call = (route: string) =>
      berm.server.call('GET', `/api/projects/${id}${route}`, { as: berm.users.editor });
    expect(await call('/model')).toEqual({ ...checkedWedge(), attachments, title: 'Mine' });
    expect((await call('/members')).members).toMatchObject([{ name: 'Editor', role: 'owner' }]);
    expect((await call('/events')).events).toHaveLength(1);
  });

  test('is read-only while an owner has it archived', async () => {
    const { mine, theirs } = await shared();
    expect((await theirs.request('PATCH', '', { archived: true })).status).toBe(403);
    expect((await mine.request('PATCH', '', { title: 'Done', archived: true })).body).toMatchObject({
      title: 'Done',
      archived: true,
    });
    await berm.server.restart();
    const writes = [
      ['PATCH', '/model', { notes: 'Late' }],
      ['POST', '/revisions', { name: 'A' }],
      ['POST', '/options', { name: 'B' }],
    ] as const;
    for (const [method, route, body] of writes)
      expect((await theirs.request(method, route, body)).status).toBe(409);
    expect((await theirs.results()).wedge.status).toBe('solved');
    await mine.request('PATCH', '', { archived: false });
    expect((await theirs.request(...writes[0])).status).toBe(200);
  });
});
