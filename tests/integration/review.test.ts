import { modelHash } from '@berm/project';
import { describe, expect, test } from 'vitest';
import { sharedServer } from '../support/shared-server.ts';
import { Watcher } from '../support/watcher.ts';
import { checkedWedge, COHESION, strength } from '../support/wedge-history.ts';
import { endlessAnalysis, wedgeFactor } from '../support/wedge.ts';

const berm = sharedServer(['editor', 'checker', 'second', 'viewer']);

async function team() {
  const owner = await berm.project(checkedWedge());
  const roles = { editor: 'editor', checker: 'reviewer', second: 'reviewer', viewer: 'viewer' } as const;
  for (const [name, role] of Object.entries(roles)) await owner.share(berm.users[name], role);
  const { editor, checker, second } = berm.users;
  return { owner, editor: owner.as(editor), checker: owner.as(checker), second: owner.as(second) };
}

async function inboxOf(name: string, projectId: string) {
  const { items } = await berm.server.call('GET', '/api/inbox', { as: berm.users[name] });
  return items.filter((item) => item.projectId === projectId);
}

describe('a revision', () => {
  test('keeps its model and whole results, whatever happens to the project and the cache', async () => {
    const { owner } = await team();
    const revision = await owner.post('/revisions', { name: 'For tender' });
    const live = await owner.results();
    await owner.patch(strength({ cohesion: 2 }));
    berm.database().exec('delete from results; delete from result_details');

    expect(await owner.get(`/model?at=${revision.seq}`)).toEqual(checkedWedge());
    expect((await owner.get(`/revisions/${revision.id}/results`)).analyses).toEqual(live);
    expect(revision).toMatchObject({
      status: 'draft',
      hash: (await owner.events())[revision.seq - 1].hash,
      modelHash: modelHash(checkedWedge()),
      analyses: {
        wedge: { engineVersion: 3, passed: true, value: { number: expect.closeTo(wedgeFactor(), 5) } },
      },
    });
    expect(modelHash(await owner.model())).not.toBe(revision.modelHash);
  });

  test('can name a past state', async () => {
    const { owner } = await team();
    await owner.patch(strength({ cohesion: 2 }));
    expect(await owner.post('/revisions', { name: 'As found', at: 1 })).toMatchObject({
      seq: 1,
      analyses: { wedge: { passed: true } },
    });
  });

  test('is refused while an analysis is cancelled', async () => {
    const { owner } = await team();
    await owner.patch({ analyses: { slow: { ...endlessAnalysis('main'), name: 'Slow' } } });
    await owner.post('/analyses/slow/cancel');
    const { status, body } = await owner.request('POST', '/revisions', { name: 'A' });
    expect([status, body.detail]).toEqual([409, expect.stringContaining('"Slow"')]);
    expect((await owner.get('/revisions')).revisions).toEqual([]);
  });
});

describe('sign-off', () => {
  async function submitted(reviewers: string[] = []) {
    const people = await team();
    const { id, hash } = await people.owner.post('/revisions', { name: 'A' });
    const decide = (who: typeof people.owner, verdict: string, revisionHash = hash) =>
      who.request('POST', `/revisions/${id}/decisions`, { verdict, revisionHash, note: 'Seen' });
    const early = await decide(people.checker, 'approved');
    await people.editor.post(`/revisions/${id}/requests`, { reviewers, note: 'Please check' });
    return { ...people, id, decide, early };
  }

  test('needs a request, the revision’s own hash, and someone who neither made nor submitted it', async () => {
    const { owner, editor, checker, decide, early } = await submitted();
    expect(early.status).toBe(409);
    expect((await decide(owner, 'approved')).status).toBe(403);
    expect((await decide(editor, 'approved')).status).toBe(403);
    expect((await decide(checker, 'approved', '0'.repeat(64))).status).toBe(409);
    expect((await decide(checker, 'approved')).body).toMatchObject({
      status: 'approved',
      decisions: [{ actor: { name: 'Checker' } }],
    });
  });

  test('waits for everyone named, and each one’s last word counts', async () => {
    const { checker, second, decide } = await submitted([berm.users.checker.id, berm.users.second.id]);
    const statuses = [];
    for (const [who, verdict] of [
      [checker, 'approved'],
      [second, 'changes-requested'],
      [second, 'approved'],
    ] as const) {
      statuses.push((await decide(who, verdict)).body.status);
    }
    expect(statuses).toEqual(['in-review', 'changes-requested', 'approved']);
  });

  test('cannot be asked of a viewer, a stranger or the revision’s author', async () => {
    const { editor, id } = await submitted();
    for (const reviewer of [berm.users.viewer.id, 'nobody', berm.users.owner.id]) {
      const { status, body } = await editor.request('POST', `/revisions/${id}/requests`, {
        reviewers: [reviewer],
      });
      expect([status, body.errors[0].path]).toEqual([400, ['reviewers', 0]]);
    }
  });

  test('reaches the inboxes of those asked, and then of those who asked', async () => {
    const { owner, checker, id, decide } = await submitted([berm.users.checker.id]);
    await decide(checker, 'approved');
    expect(await inboxOf('checker', owner.id)).toMatchObject([
      { kind: 'review-request', subjectId: id, text: 'A: Please check' },
    ]);
    expect(await inboxOf('second', owner.id)).toEqual([]);
    expect(await inboxOf('editor', owner.id)).toMatchObject([
      { kind: 'review-decision', verdict: 'approved' },
    ]);
  });
});

describe('comments', () => {
  test('are marked once their own subject has changed', async () => {
    const { owner, checker } = await team();
    const anchors = {
      cohesion: { kind: 'path', path: COHESION },
      weight: { kind: 'path', path: ['materials', 'soil', 'unitWeight'] },
      soil: { kind: 'path', path: ['materials', 'soil'] },
      point: { kind: 'point', section: 'main', at: [15, 10] },
      check: { kind: 'check', analysis: 'wedge', check: 'stability' },
    };
    for (const [text, anchor] of Object.entries(anchors)) await checker.post('/threads', { anchor, text });
    const changed = async () =>
      (await owner.get('/threads')).threads
        .filter(({ hasChanged }) => hasChanged)
        .map(({ comments }) => comments[0].text);

    expect(await changed()).toEqual([]);
    await owner.patch(strength({ cohesion: 9 }));
    expect(await changed()).toEqual(['check', 'soil', 'cohesion']);
    await owner.patch({ ...strength({ cohesion: 10 }), sections: { main: { tensionCrack: { depth: 1 } } } });
    expect(await changed()).toEqual(['check', 'point']);
  });

  test('take replies, and are resolved and reopened', async () => {
    const { editor, checker } = await team();
    const text = '<img src=x onerror=alert(1)> "c′" =1+1\nsecond line';
    const { id } = await checker.post('/threads', { anchor: { kind: 'path', path: COHESION }, text, at: 1 });
    await editor.post(`/threads/${id}/comments`, { text: 'From the triaxial tests' });
    const resolved = await checker.request('PATCH', `/threads/${id}`, { resolved: true });
    expect(resolved.body).toMatchObject({
      at: 1,
      resolved: { actor: { name: 'Checker' } },
      comments: [{ text }, { actor: { name: 'Editor' } }],
    });
    expect((await editor.request('PATCH', `/threads/${id}`, { resolved: false })).body.resolved).toBeNull();
  });

  test.for([
    ['text', { text: '  ' }],
    ['text', { text: 'x'.repeat(5001) }],
    ['text', { text: 'a\u0000b' }],
    ['anchor', { anchor: { kind: 'path', path: ['materials', 'peat'] } }],
    ['anchor', { anchor: { kind: 'check', analysis: 'constructor', check: 'stability' } }],
    ['mentions', { mentions: ['nobody'] }],
  ] as const)('with a bad %s are refused', async ([key, fault]) => {
    const project = await berm.project(checkedWedge());
    const { status, body } = await project.request('POST', '/threads', {
      anchor: { kind: 'path', path: [] },
      text: 'Hm',
      ...fault,
    });
    expect([status, body.errors[0].path[0]]).toEqual([400, key]);
  });

  test('tell those mentioned at once, until they read it or leave', async () => {
    const { owner, checker } = await team();
    const { viewer } = berm.users;
    const watcher = new Watcher(berm.server, viewer);
    await watcher.connection;
    const thread = await checker.post('/threads', {
      anchor: { kind: 'path', path: [] },
      text: '@Viewer see this',
      mentions: [viewer.id],
    });
    await expect.poll(() => watcher.all('inbox')).toHaveLength(1);
    const [item] = await inboxOf('viewer', owner.id);
    expect(item).toMatchObject({
      kind: 'mention',
      subjectId: thread.id,
      projectTitle: 'Wedge',
      isRead: false,
    });

    await berm.server.call('POST', '/api/inbox/read', {
      as: viewer,
      body: { items: [{ projectId: owner.id, seq: item.seq }] },
    });
    expect(await inboxOf('viewer', owner.id)).toMatchObject([{ isRead: true }]);
    await owner.request('DELETE', `/members/${viewer.email}`);
    expect(await inboxOf('viewer', owner.id)).toEqual([]);
  });
});
