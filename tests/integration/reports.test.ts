import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { docxHtml, logoPng, pdfPages } from '../support/readers.ts';
import { type ProjectApi, sharedServer } from '../support/shared-server.ts';
import { checkedWedge, query, strength } from '../support/wedge-history.ts';
import { endlessAnalysis, wedgeFactor } from '../support/wedge.ts';

/* Every factor here is the wedge's closed form. */

const berm = sharedServer(['reviewer']);
const SOIL = 'Άργιλος grisâtre <b>&amp;';
const TITLE = 'Tranchée Łódź φ′';
const factor = (soil = {}) => wedgeFactor(soil).toFixed(3);

function namedWedge() {
  const file = checkedWedge();
  file.materials.soil.name = SOIL;
  return {
    ...file,
    title: TITLE,
    notes: 'A note\u0007 with a bell,\nand a second line.',
    titleBlock: { company: 'Géo Søn Ltd', client: 'Δήμος', job: 'J-17', logo: 'logo' },
    attachments: { logo: { mediaType: 'image/png', data: logoPng().toString('base64') } },
  };
}

async function report({ server, path, owner }: ProjectApi, options = {}) {
  const response = await fetch(`${server.url}${path}/report${query(options)}`, {
    headers: { authorization: `Bearer ${owner.token}` },
  });
  const content = new Uint8Array(await response.arrayBuffer());
  expect(response.status, strFromU8(content.subarray(0, 300))).toBe(200);
  return { content, headers: response.headers };
}

async function approvedProject() {
  const project = await berm.project(namedWedge());
  await project.share(berm.users.reviewer, 'reviewer');
  const revision = await project.post('/revisions', { name: 'P01 α', note: 'For tender' });
  await project.post(`/revisions/${revision.id}/requests`, {});
  const approve = () =>
    project.as(berm.users.reviewer).post(`/revisions/${revision.id}/decisions`, {
      verdict: 'approved',
      revisionHash: revision.hash,
      note: 'Checked by hand',
    });
  return { project, revision, approve };
}

describe('a PDF', () => {
  test('of a revision has its results, and on every page its name, hash, engine and status', async () => {
    const { project, revision, approve } = await approvedProject();
    await project.patch(strength({ cohesion: 2 }));
    const inReview = await pdfPages((await report(project, { revision: revision.id })).content);
    for (const page of inReview) expect(page).toContain('DRAFT, NOT APPROVED');

    await approve();
    const { content, headers } = await report(project, { revision: revision.id });
    const pages = await pdfPages(content);
    expect(headers.get('content-type')).toBe('application/pdf');
    for (const [index, page] of pages.entries()) {
      for (const text of [
        'Revision P01 α',
        revision.hash,
        'slope engine 3',
        'APPROVED',
        `Page ${index + 1} of ${pages.length}`,
      ])
        expect(page).toContain(text);
      expect(page).not.toContain('DRAFT');
    }
    for (const text of [
      TITLE,
      'Géo Søn Ltd',
      'Client Δήμος',
      'Prepared by Owner',
      'Approved by Reviewer',
      'The one check passes.',
    ])
      expect(pages[0]).toContain(text);
    const whole = pages.join(' ');
    for (const text of [
      SOIL,
      `F = ${factor()}`,
      `Effect 1.500 ≤ resistance ${factor()}`,
      'Janbu’s simplified method',
      '(20, 15)',
      'Checked by hand',
      'For tender',
    ])
      expect(whole).toContain(text);
    expect(whole).not.toContain(factor({ cohesion: 2 }));
    // The logo is the only picture: every figure is drawn as vectors.
    expect(strFromU8(content, true).match(/\/Subtype \/Image[^]{0,200}?DeviceRGB/g)).toHaveLength(1);
  });

  test('of the live model or a past state is a draft, with that event’s hash, and says what fails', async () => {
    const { project, approve } = await approvedProject();
    await approve();
    await project.patch(strength({ cohesion: 2 }));
    const events = await project.events();
    const live = await pdfPages((await report(project)).content);
    for (const page of live) expect(page).toMatch(new RegExp(`(?=.*DRAFT)(?=.*${events.at(-1).hash})`));
    expect(live.join(' ')).toContain(`Effect 1.500 > resistance ${factor({ cohesion: 2 })}`);
    expect(live[0]).toContain('1 of 1 check fails.');

    const first = (await pdfPages((await report(project, { at: 1 })).content)).join(' ');
    for (const text of [events[0].hash, `F = ${factor()}`, 'No revision has been made.'])
      expect(first).toContain(text);
  });

  test('has the chapters and units that are chosen', async () => {
    const project = await berm.project(namedWedge());
    const text = (
      await pdfPages((await report(project, { chapters: 'inputs', units: 'us', paper: 'letter' })).content)
    ).join(' ');
    // 20 kN/m³ is 127.318 pcf, and 10 kPa is 208.854 psf (NIST SP 811).
    expect(text).toMatch(/\(pcf\).*127\.318 .*208\.854/);
    expect(text).not.toMatch(/Summary of checks|Slices|kPa/);
  });

  test('says so where an analysis has no result or a soil is a placeholder, and loses no long text', async () => {
    const file = namedWedge();
    Object.assign(file.materials.soil, { placeholder: true, notes: `${'word '.repeat(3900)}finis` });
    file.analyses.broken = { kind: 'slope', section: 'gone' };
    const pages = await pdfPages((await report(await berm.project(file))).content);
    expect(pages[0]).toContain('1 analysis has no result. Placeholder soils are in use.');
    expect(pages.join(' ')).toMatch(/is a placeholder.*finis.*There is no section "gone"/);
    expect(pages.join(' ').match(/\bword\b/g)).toHaveLength(3900);
  });
});

test('a DOCX has real headings and tables, vector figures, and the stamp in its footer', async () => {
  const { project, revision } = await approvedProject();
  const { content, headers } = await report(project, { format: 'docx', revision: revision.id });
  const html = await docxHtml(content);
  expect(headers.get('content-disposition')).toContain(encodeURIComponent(`Tranchée Łódź φ P01 α.docx`));
  for (const part of [
    '<h1>1  Summary of checks</h1>',
    '<td><p>Άργιλος grisâtre &lt;b&gt;&amp;amp;</p></td>',
    `<td><p>${factor()}</p></td>`,
    'F<sub>req</sub>',
    'a bell,<br />and',
  ])
    expect(html).toContain(part);

  const parts = unzipSync(content);
  expect(Object.keys(parts).filter((name) => name.endsWith('.svg')).length).toBeGreaterThan(2);
  expect(strFromU8(parts['word/footer1.xml'])).toContain(revision.hash);
  expect(strFromU8(parts['word/header1.xml'])).toContain('DRAFT');
  expect(strFromU8(parts['word/document.xml'])).not.toContain('\u0007');
});

describe('a report is refused', () => {
  test.for([
    [{ format: 'rtf' }, 400, /format/],
    [{ chapters: 'summary,index' }, 400, /chapters/],
    [{ revision: 'none' }, 404, /no such revision/],
    [{ revision: 'a', at: 1 }, 400, /cannot be given with a revision/],
  ] as const)('for %j', async ([options, status, cause]) => {
    const answer = await (await berm.project(checkedWedge())).request('GET', `/report${query(options)}`);
    expect([answer.status, answer.body.detail]).toEqual([status, expect.stringMatching(cause)]);
  });

  test.for([
    ['no picture', () => Buffer.from('<svg/>'), /not a PNG or JPEG/],
    ['damaged', () => logoPng().subarray(0, 40), /damaged/],
    ['huge', () => logoPng().fill(Buffer.from([0, 0, 255, 0]), 16, 24), /million pixels/],
  ] as const)('for a logo that is %s', async ([, content, cause]) => {
    const file = namedWedge();
    file.attachments.logo.data = content().toString('base64');
    const { status, body } = await (await berm.project(file)).request('GET', '/report');
    expect([status, body.errors]).toEqual([
      400,
      [{ path: ['titleBlock', 'logo'], message: expect.stringMatching(cause) }],
    ]);
  });

  test('past four at once, and for an analysis that was cancelled', async () => {
    const project = await berm.project({ ...checkedWedge(), analyses: { long: endlessAnalysis('main') } });
    const asked = Array.from({ length: 5 }, () => project.request('GET', '/report'));
    expect((await Promise.race(asked)).status).toBe(429);
    await project.post('/analyses/long/cancel');
    expect((await Promise.all(asked)).map(({ status }) => status).sort()).toEqual([409, 409, 409, 409, 429]);
  });
});
