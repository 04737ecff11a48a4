import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { ROOT } from '../support/berm-command.ts';
import { BermServer, PASSWORD } from '../support/berm-server.ts';
import { download, inspect, press, sees, submit, tab } from '../support/browser-steps.ts';
import { describeInBrowser } from '../support/browser-suite.ts';
import { WorkspacePage } from '../support/browser-workspace.ts';
import { errorsOf, launchBrowser, openAs } from '../support/browser.ts';
import { pdfPages } from '../support/readers.ts';

/*
 * Follows docs/tutorial.md from an empty data folder, through the interface alone. Its numbers are Berm's own, so they
 * test that the tutorial prints what the screen shows, and verify no solver. Each step builds on the one before.
 */

const TUTORIAL = readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8').replace(/\s+/g, ' ');

/** A text that the tutorial promises. */
function printed(text: string) {
  expect.soft(TUTORIAL).toContain(text);
  return text;
}

describeInBrowser('the tutorial', () => {
  let server: BermServer;
  let browser: Browser;
  let designer: WorkspacePage;
  let checker: WorkspacePage;
  let page: Page;

  beforeAll(async () => {
    server = await BermServer.start();
    browser = await launchBrowser();
  });
  afterEach(() => expect([designer, checker].flatMap((screen) => errorsOf(screen?.page))).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    await server?.dispose();
  });

  async function signUp(link: string, name: string, action: string) {
    const screen = new WorkspacePage(await openAs(browser, server, undefined, link));
    const details = { Name: name, Email: `${name.toLowerCase()}@example.com`, Password: PASSWORD };
    for (const [label, text] of Object.entries(details)) await screen.page.getByLabel(label).fill(text);
    await press(screen.page, action);
    await screen.saved();
    return screen;
  }

  async function fill(screen: WorkspacePage, fields: Record<string, number | string>) {
    for (const [name, value] of Object.entries(fields)) await screen.enter(new RegExp(`^${name}`), value);
  }

  async function shows(factor: string, checks: string) {
    await expect.poll(() => designer.factor()).toBe(printed(factor));
    await expect.poll(() => page.locator('[data-checks]').innerText()).toBe(printed(checks));
  }

  async function arriveIn(option: string) {
    await designer.button(`Design options: ${option}`).waitFor();
    await designer.saved();
  }

  async function branch(option: string) {
    await designer.saved();
    await designer.choose(/^Design options/, 'New option…');
    await submit(page, 'Create the option', { Name: option });
    await arriveIn(option);
  }

  async function switchTo(option: string) {
    await designer.saved();
    await press(page, /^Design options/);
    await page.getByRole('menuitemradio', { name: option }).click();
    await arriveIn(option);
  }

  it('imports the survey, whose soils are placeholders', async () => {
    designer = await signUp(server.setupLink!, 'Designer', 'Create the account');
    page = designer.page;
    await page.getByRole('link', { name: 'All projects' }).click();
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(page, 'Open a file')]);
    await chooser.setFiles(join(ROOT, 'docs/examples/cutting-survey.csv'));
    await sees(page.getByRole('dialog'), 'x from 0.00 m to 50.00 m, level from 40.00 m to 59.60 m');
    await submit(page, 'Import');
    await designer.saved();
    await sees(page, '"Glacial till" is a placeholder');
    await fill(designer, { Title: 'Cutting at km 12.4' });
  });

  it('passes dry, and fails with water', async () => {
    const soils = {
      Soil: { Name: 'Sand and gravel', Cohesion: 2, Friction: 35 },
      'Glacial till': { 'Unit weight': 21, Cohesion: 6, Friction: 30 },
    };
    for (const [name, fields] of Object.entries(soils)) {
      await designer.selectInOutline(name);
      await fill(designer, fields);
      await designer.properties.getByRole('checkbox', { name: 'Placeholder' }).uncheck();
    }
    await designer.selectInOutline('Stability');
    await fill(designer, { 'Required factor': 1.3 });
    await shows('F = 1.356', '1 of 1 check passes');

    await press(page, /^Water:/);
    await designer.typePoints([0, 49.5], [12, 49.5], [26, 55.5], [50, 56]);
    await press(page, 'Finish');
    await shows('F = 1.229', '1 of 1 check fails');
    await inspect(page, 'tutorial fails');
  });

  it('tries a berm and nails as options, and merges the berm', async () => {
    await branch('Berm');
    await press(page, /^Ground:/);
    await designer.typePoints([12, 50], [18.75, 54.5], [22.75, 54.5], [30, 59.2]);
    await press(page, 'Finish');
    await shows('F = 1.417', '1 of 1 check passes');
    expect(await designer.outline.getByText(/ region/).count()).toBe(2);

    await switchTo('Main design');
    await shows('F = 1.229', '1 of 1 check fails');
    await branch('Nails');
    await designer.selectInOutline('Stability');
    await press(page, 'Design reinforcement');
    await press(page.getByRole('dialog'), 'Soil nails');
    await sees(page.getByRole('dialog'), printed('5 layers, 38.5 m in all'));
    await submit(page, 'Apply');
    await shows('F = 1.374', '1 of 1 check passes');

    await designer.saved();
    await designer.choose(/^Design options/, 'Compare with the main design…');
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('From', { exact: true }).selectOption({ label: 'Berm' });
    await dialog.getByRole('row', { name: 'Stability F = 1.417 F = 1.374' }).waitFor();
    await inspect(page, 'tutorial options');
    await press(dialog, 'Close');

    await switchTo('Berm');
    await designer.choose(/^Design options/, 'Merge into the main design…');
    await sees(dialog, 'Changes in the option');
    expect(await dialog.getByRole('checkbox').count()).toBe(2);
    await submit(page, 'Merge');
    await arriveIn('Main design');
    await shows('F = 1.417', '1 of 1 check passes');
  });

  it('adds a toe wall, which needs a drain', async () => {
    await designer.choose('Add to Analyses', 'Retaining wall');
    await fill(designer, {
      Name: 'Toe wall',
      'Back of the crest, x': 14.25,
      'Back of the crest, y': 51.5,
      Height: 2.5,
      'Width at the crest': 0.3,
      Toe: 0.5,
      Heel: 1.2,
      'Thickness of the base': 0.4,
      'Dig down to the level': 50,
    });
    await designer.saved();
    await sees(page, printed('22 of 24 checks pass'));
    const failing = page.locator('summary').filter({ has: page.getByRole('img', { name: 'Fails' }) });
    for (const check of ['Sliding', 'Piping at the toe']) await sees(failing, printed(check));

    await designer.selectInOutline('Water table');
    await designer.enter('x of row 2', 17);
    await sees(page, printed('23 of 23 checks pass'));
    await designer.selectInOutline('Toe wall');
    await expect
      .poll(() =>
        page
          .getByRole('status', { name: 'Greatest utilisation' })
          .innerText()
          .then((text) => text.replace(/\s/g, ' ')),
      )
      .toBe(printed('U = 83.8 %'));
    await designer.drawing.press('f');
    await inspect(page, 'tutorial wall');
    await designer.selectInOutline('Stability');
    await shows('F = 1.583', '23 of 23 checks pass');
    await sees(page, 'without "Toe wall" or any digging for it');
  });

  it('invites a checker, who asks about a soil', async () => {
    await press(page, 'Share');
    await page.getByLabel('Invite as').selectOption('editor');
    await press(page, 'Make a link');
    await sees(page, 'This address opens only on this computer');
    checker = await signUp(
      await page.getByLabel('Invitation link').inputValue(),
      'Checker',
      'Create an account and join',
    );
    await press(page.getByRole('dialog'), 'Close');

    await checker.selectInOutline('Glacial till');
    await checker.field(/^Cohesion/).press('Alt+h');
    await press(checker.page, 'Comment on this');
    await checker.page
      .getByRole('textbox', { name: 'Comment' })
      .fill(printed('@Designer which tests give 6 kPa?'));
    await press(checker.page, 'Send');

    await press(page, 'Inbox, 1 unread');
    await press(page, /Mentioned you/);
    const threadOn = (screen: WorkspacePage) =>
      screen.page.getByRole('article', { name: /Glacial till: cohesion/ });
    await sees(threadOn(designer), 'which tests give 6 kPa?');
    await press(threadOn(designer), 'Reply');
    await page.getByRole('textbox', { name: 'Reply' }).fill('Three triaxial tests from borehole 2.');
    await press(page, 'Send');
    await sees(threadOn(checker), 'Three triaxial tests');
    await press(threadOn(checker), 'Resolve');
    await sees(threadOn(designer), 'Resolved by Checker.');
  });

  it('issues a revision, has it approved, and prints its report', async () => {
    await tab(designer, 'Revisions');
    await press(page, 'New revision');
    await submit(page, 'Make the revision', { Name: 'P01' });
    await press(page, 'Request review…');
    await page.getByRole('checkbox', { name: 'Checker' }).check();
    await submit(page, 'Send the request');

    await press(checker.page, /^Inbox, \d unread/);
    await press(checker.page, /Asked for your review/);
    await sees(checker.page.getByRole('region', { name: 'Past state' }), 'Revision P01');
    await expect.poll(() => checker.factor()).toBe('F = 1.583');
    await inspect(checker.page, 'tutorial review');
    await press(checker.page, 'Approve…');
    await submit(checker.page, 'Approve');
    await designer.button(printed('Approved as P01')).waitFor();

    await press(page, 'Report');
    const [cover, ...rest] = await pdfPages(
      readFileSync(await download(page, () => submit(page, 'Download'))),
    );
    expect(cover).toMatch(
      /Cutting at km 12\.4.*Revision P01.*APPROVED.*Designer.*Checker.*All 23 checks pass/,
    );
    expect(rest[0]).toMatch(/F = 1\.583.*U = 83\.8/);
    expect(rest.join(' ')).toContain('without "Toe wall" or any digging for it');
    expect(rest.filter((text) => !text.includes('APPROVED'))).toEqual([]);
  });

  it('finds who changed a soil, and what it did', async () => {
    await press(checker.page, 'Back to live');
    await tab(checker, 'Properties');
    await checker.selectInOutline('Glacial till');
    await fill(checker, { Cohesion: 2 });

    await designer.button(printed('Changed since P01 was approved')).waitFor();
    await shows('F = 1.249', '21 of 23 checks pass');
    await press(page, 'Find the edit that broke this');
    await sees(page.getByRole('dialog'), /6 kPa → 2 kPa/);
    await sees(page.getByRole('dialog'), 'Checker');
    await press(page.getByRole('dialog'), 'Close');

    await tab(designer, 'History');
    const latest = page.getByRole('list', { name: 'Timeline' }).getByRole('listitem').first();
    await sees(latest, 'Checker');
    await sees(latest, printed('cohesion c′ 6 kPa → 2 kPa'));
    await sees(latest, printed('Stability 1.583 → 1.249, now fails'));
    await sees(latest, printed('Toe wall 83.8 % → 105.0 %, now fails'));

    // A factor and a percentage share no axis.
    const legend = () =>
      page
        .getByRole('figure')
        .getByRole('listitem')
        .allInnerTexts()
        .then((texts) => texts.map((text) => text.replace(/\s+/g, ' ').trim()));
    await expect.poll(legend).toEqual(['Stability 1.249']);
    await inspect(page, 'tutorial history');
    await page.getByLabel('Measure on the chart').selectOption('Utilisation, %');
    await expect.poll(legend).toContain('Toe wall 105.0 %');
  });
});
