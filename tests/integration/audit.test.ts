import { canonicalJson } from '@berm/project';
import Sqlite from 'better-sqlite3';
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { berm as runBerm } from '../support/berm-command.ts';
import { BermServer } from '../support/berm-server.ts';
import { damaged } from '../support/damaged.ts';
import { scratchFolder } from '../support/scratch-folder.ts';
import { seededRandom } from '../support/seeded-random.ts';
import { ProjectApi, sharedServer } from '../support/shared-server.ts';
import { SyncClient } from '../support/sync-client.ts';
import { checkedWedge, COHESION, query, strength } from '../support/wedge-history.ts';

const berm = sharedServer(['checker']);
const HOSTILE = '=HYPERLINK("http://example.com","x"),\nnext';
const sha256 = (data: string | Buffer) => createHash('sha256').update(data).digest('hex');

let project: ProjectApi;
let archive: string;

/** Events: 1 create, 2 member, 3 and 4 edits, 5 revision, 6 request, 7 approval, 8 comment, 9 option, 10 merge. */
beforeAll(async () => {
  const { checker } = berm.users;
  const attachments = { scan: { mediaType: 'image/png', data: btoa('a scan') } };
  project = await berm.project({ ...checkedWedge(), title: 'Cut "A" / km 4 φ', attachments });
  await project.share(checker, 'reviewer');
  await project.patch(strength({ cohesion: 12 }));
  await project.patch({ materials: { soil: { name: '@Clay', unitWeight: 19 } } });
  const { id, hash } = await project.post('/revisions', { name: 'Issued' });
  await project.post(`/revisions/${id}/requests`, {});
  await project.as(checker).post(`/revisions/${id}/decisions`, { verdict: 'approved', revisionHash: hash });
  await project.as(checker).post('/threads', { anchor: { kind: 'path', path: COHESION }, text: HOSTILE });
  const option = await project.branch('Nails');
  await project.post(`/options/${option.id}/merge`, { optionSeq: await option.patch({ notes: 'Nailed' }) });
  archive = await project.get('/archive');
});

describe('the audit log', () => {
  test('is filtered by type, person and field', async () => {
    const seqs = async (filter: Record<string, unknown>) =>
      (await project.get(`/audit${query(filter)}`)).events.map(({ seq }) => seq);
    expect(await seqs({ type: 'edit' })).toEqual([4, 3]);
    expect(await seqs({ actor: berm.users.checker.id })).toEqual([8, 7]);
    expect(await seqs({ actor: berm.users.checker.id, type: 'comment' })).toEqual([8]);
    expect(await seqs({ path: COHESION })).toEqual([3, 1]);
    expect(await seqs({ before: 5, limit: 2 })).toEqual([4, 3]);
  });

  test('exports to CSV in which numbers are numbers and text stays text', async () => {
    const { headers, body } = await project.request('GET', '/audit.csv');
    const rows = Papa.parse<Record<string, string>>(body, { header: true, skipEmptyLines: true }).data;
    expect(new Set(rows.map((row) => row.Event)).size).toBe(10);
    expect(rows.find((row) => row.Event === '3')).toMatchObject({
      Person: 'Owner',
      Subject: "'@Clay",
      Before: '10',
      After: '12',
    });
    expect(rows.find((row) => row.Event === '8').Details).toBe(`'${HOSTILE}`);
    expect(headers.get('content-disposition')).toMatch(
      /^attachment; filename="Cut A km 4 \?\.audit\.csv"; filename\*=UTF-8''/,
    );
    expect((await project.get('/audit.csv?type=revision')).trim().split('\r\n')).toHaveLength(2);
  });
});

describe('an archive', () => {
  test('brings the history, authors, approval, options and attachments to another server', async () => {
    const other = await BermServer.start();
    onTestFinished(() => other.dispose());
    const auditor = await other.addUser('auditor');
    const copy = new ProjectApi(
      other,
      auditor,
      (await other.call('POST', '/api/archives', { as: auditor, body: archive })).id,
    );

    expect(await copy.events()).toMatchObject([
      ...(await project.events()),
      { type: 'import', actor: { name: 'Auditor' } },
    ]);
    expect(await copy.model()).toEqual(await project.model());
    expect((await copy.get('/members')).members).toMatchObject([{ name: 'Auditor', role: 'owner' }]);
    expect((await copy.get('/threads')).threads).toEqual((await project.get('/threads')).threads);
    const [revision] = (await copy.get('/revisions')).revisions;
    expect(revision).toMatchObject({
      status: 'approved',
      decisions: [{ actor: { name: 'Checker' }, isImported: true }],
    });
    expect(await copy.get(`/revisions/${revision.id}/results`)).toEqual(
      await project.get(`/revisions/${revision.id}/results`),
    );

    const [option] = (await copy.get('/options')).options;
    const client = await SyncClient.open(other, option.id, auditor);
    client.at('materials.soil').set('unitWeight', 18);
    await client.saved();
    await copy.post(`/options/${option.id}/merge`, { optionSeq: 4 });
    expect((await copy.model()).materials.soil.unitWeight).toBe(18);

    expect((await other.run(['verify', '--solve'])).code).toBe(0);
    expect(
      (await other.request('POST', '/api/archives', { as: auditor, body: await copy.get('/archive') }))
        .status,
    ).toBe(201);
  });

  test('gives no access to those whom its events name, even on their own server', async () => {
    const { id } = await berm.server.call('POST', '/api/archives', { as: berm.users.checker, body: archive });
    expect((await berm.server.request('GET', `/api/projects/${id}`, { as: berm.users.owner })).status).toBe(
      404,
    );
    const { items } = await berm.server.call('GET', '/api/inbox', { as: berm.users.checker });
    expect(items.map(({ projectId }) => projectId)).not.toContain(id);
  });

  function verifyText(text: string | Buffer, ...flags: string[]) {
    const file = join(scratchFolder(), 'project.berm.jsonl');
    writeFileSync(file, text);
    return runBerm(['verify', file, ...flags]);
  }

  /** Line n is event n. */
  function edited(change: (lines: any[]) => unknown) {
    const lines = archive
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    change(lines);
    return lines.map((line) => JSON.stringify(line)).join('\n');
  }

  /** What someone who rewrites the whole chain would do, after cutting the history off at `last`. */
  function resealed(last: number, change: (lines: any[]) => unknown) {
    return edited((lines) => {
      change(lines);
      let previous = null;
      for (const event of lines.slice(1, last + 1)) {
        const { journal, update, hash, ...content } = event;
        const updateHash = update && sha256(Buffer.from(update, 'base64'));
        previous = event.hash = sha256(canonicalJson({ ...content, updateHash, previous }));
      }
      lines[0].journals = [{ ...lines[0].journals[0], seq: last, hash: previous }];
      lines.splice(last + 1, lines.findLastIndex((line) => line.journal) - last);
    });
  }

  test.for([
    ['as exported', () => archive],
    ['with a mark and CRLF', () => `\uFEFF${archive.replaceAll('\n', '\r\n')}\r\n`],
    ['as UTF-16', () => Buffer.from(`\uFEFF${archive}`, 'utf16le')],
  ] as const)('verifies %s, and its revision solves the same', async ([, text]) => {
    const { code, stdout } = await verifyText(text(), '--solve');
    const [{ hash }] = (await project.get('/revisions')).revisions;
    expect([code, stdout]).toEqual([0, expect.stringContaining(`${hash}  revision Issued`)]);
  });

  test.for([
    ['an altered value', 'event 3 does not match', () => edited((lines) => (lines[3].changes[0].after = 99))],
    [
      'an altered author',
      'event 7 does not match',
      () => edited((lines) => (lines[7].actor.name = 'Someone')),
    ],
    ['a removed event', 'event 4 is missing', () => edited((lines) => lines.splice(4, 1))],
    [
      'swapped events',
      'event 3 is missing or out of place',
      () => edited((lines) => lines.splice(3, 2, lines[4], lines[3])),
    ],
    ['a removed last event', 'event 10 is missing', () => edited((lines) => lines.splice(10, 1))],
    [
      'an altered option',
      /option .* event 2 does not match/,
      () => edited((lines) => (lines[12].changes[0].after = 'Other')),
    ],
    [
      'an altered result',
      'event 5 names the revision',
      () => edited((lines) => (lines.at(-2).content.values.factorOfSafety = 9)),
    ],
    [
      'an altered attachment',
      'an attachment that does not match',
      () => edited((lines) => (lines.at(-3).data = btoa('other'))),
    ],
    ['a file cut short', 'cut short', () => archive.slice(0, -40)],
    [
      'changes that its update does not make',
      'event 3 records other changes',
      () => resealed(4, (lines) => (lines[3].changes[0].after = 99)),
    ],
    [
      'a malformed payload',
      'event 2 is not a well-formed',
      () => resealed(4, (lines) => (lines[2].payload.role = 'king')),
    ],
  ] as const)('with %s is named by verify, and refused whole by import', async ([, words, text]) => {
    const { code, stdout } = await verifyText(text());
    expect(code).toBe(1);
    expect(stdout).toMatch(words);
    const journals = () => berm.database().prepare('select count(*) as count from journals').get();
    const before = journals();
    const { status, body } = await berm.server.request('POST', '/api/archives', {
      as: berm.users.owner,
      body: text(),
    });
    expect(status).toBe(400);
    expect(body.detail).toMatch(words);
    expect(journals()).toEqual(before);
  });

  test('whose chain was rewritten round a false result is caught only by solving', async () => {
    const forged = resealed(5, (lines) => {
      const { content } = lines.at(-2);
      content.values.factorOfSafety = 9;
      lines[5].payload.analyses.wedge.hash = sha256(canonicalJson({ ...content, stats: undefined }));
    });
    expect((await verifyText(forged)).code).toBe(0);
    const { code, stdout } = await verifyText(forged, '--solve');
    expect([code, stdout]).toEqual([
      1,
      expect.stringContaining('event 5, revision "Issued", analysis "wedge": factorOfSafety was 9'),
    ]);
  });

  test('that is damaged at random is refused with a reason, and never half imported', async () => {
    const random = seededRandom(14);
    const projects = async () =>
      (await berm.server.call('GET', '/api/projects', { as: berm.users.owner })).projects.length;
    let expected = await projects();
    for (let round = 0; round < 40; round++) {
      const { status } = await berm.server.request('POST', '/api/archives', {
        as: berm.users.owner,
        body: damaged(archive, random),
      });
      expect([201, 400]).toContain(status);
      if (status === 201) expected++;
    }
    expect(await projects()).toBe(expected);
  });

  test.for([
    ['a project file', () => JSON.stringify(checkedWedge()), 'not a Berm archive'],
    ['nothing', () => '', 'not a Berm archive'],
    ['a newer version', () => edited((lines) => (lines[0].version = 2)), 'Upgrade Berm'],
  ] as const)('that is really %s is invalid input', async ([, text, words]) => {
    expect(await verifyText(text())).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(words),
    });
  });
});

describe('verifying a data folder', () => {
  let backup: Buffer;

  /** `:id` in the SQL is the project's. */
  async function verifyAfter(...statements: string[]) {
    const folder = scratchFolder();
    if (!backup) {
      await berm.server.run(['backup', join(folder, 'backup')]);
      backup = readFileSync(join(folder, 'backup'));
    }
    writeFileSync(join(folder, 'berm.sqlite'), backup);
    const copy = new Sqlite(join(folder, 'berm.sqlite'));
    for (const statement of statements) copy.exec(statement.replaceAll(':id', `'${project.id}'`));
    copy.close();
    return runBerm(['verify', '--data', folder]);
  }

  test('finds nothing wrong while the server runs on it', async () => {
    const { code, stdout } = await berm.server.run(['verify', '--solve']);
    expect([code, stdout]).toEqual([0, expect.stringContaining('12 events, 1 option, 1 revision')]);
  });

  const at = (seq: number) => `where project_id = :id and seq = ${seq}`;

  test.for([
    [
      'changes',
      'event 3 does not match',
      [`update events set changes = replace(changes, '12', '21') ${at(3)}`],
    ],
    ['time', 'event 6 does not match', [`update events set time = '2020-01-01T00:00:00.000Z' ${at(6)}`]],
    ['author', 'event 8 does not match', [`update events set actor_id = 'someone' ${at(8)}`]],
    ['update', 'event 4 does not match', [`update events set yjs_update = x'0000' ${at(4)}`]],
    ['payload, into no JSON', 'event 5 cannot be read', [`update events set payload = '{' ${at(5)}`]],
    ['a removed event', 'event 4 is missing', [`delete from events ${at(4)}`]],
    ['a removed first event', 'event 1 is missing', [`delete from events ${at(1)}`]],
    ['a removed last event', 'event 10 is missing', [`delete from events ${at(10)}`]],
    [
      'swapped events',
      'event 3 does not match',
      [
        `update events set seq = 0 ${at(3)}`,
        `update events set seq = 3 ${at(4)}`,
        `update events set seq = 4 ${at(0)}`,
      ],
    ],
    ['a role', 'the table "members" disagrees', [`update members set role = 'owner' where project_id = :id`]],
    [
      'a kept result',
      'event 5 names the revision',
      [`update kept_results set result = replace(result, 'solved', 'failed')`],
    ],
    ['an attachment', 'is missing or altered', [`update attachment_contents set content = x'00'`]],
  ] as const)('names the place of tampering with %s', async ([, words, statements]) => {
    const { code, stdout } = await verifyAfter(...statements);
    expect(code).toBe(1);
    expect(stdout.split('\n').find((line) => line.includes(project.id))).toContain(words);
  });

  test('of no Berm data is invalid input', async () => {
    expect(await runBerm(['verify', '--data', scratchFolder()])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('no Berm data'),
    });
  });
});
