import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { bermCommand, runCommand } from '../support/berm-command.ts';
import { BermServer, PASSWORD } from '../support/berm-server.ts';
import { download, inspect, press, sees, submit, tab } from '../support/browser-steps.ts';
import { describeInBrowser, designOffice } from '../support/browser-suite.ts';
import { WorkspacePage } from '../support/browser-workspace.ts';
import { checkedWedge, strength } from '../support/wedge-history.ts';
import { wedgeFactor } from '../support/wedge.ts';

/* Every factor here is the wedge's closed form. */

const MARKUP = '<img src=x onerror=alert(1)>';
const shown = (soil) => `F = ${wedgeFactor(soil).toFixed(3)}`;

function namedWedge() {
  const file = checkedWedge();
  file.materials.soil.name = 'Clay';
  file.analyses.wedge.name = 'Long term';
  return file;
}

describeInBrowser('history, review and audit', () => {
  const office = designOffice();

  it('traces a failing check to its edit, and restores the state before it', async () => {
    const id = await office.createProject(namedWedge(), 'editor');
    const designer = await office.open(office.designer, id);
    const checker = await office.open(office.checker, id, { colorScheme: 'dark' });
    const { page } = checker;
    await tab(checker, 'History');
    const timeline = page.getByRole('list', { name: 'Timeline' });

    await designer.selectInOutline('Clay');
    await designer.enter(/^Friction angle/, 28);
    await designer.enter(/^Friction angle/, 24);
    const [before, after] = [{}, { frictionAngle: 24 }].map((soil) => wedgeFactor(soil).toFixed(3));
    await expect
      .poll(() => timeline.getByRole('listitem').first().innerText())
      .toMatch(/Clay: friction angle.* 30° → 24°/);
    await expect.poll(() => timeline.innerText()).toContain(`Long term ${before} → ${after}, now fails`);
    await office.server.call('PATCH', `/api/projects/${id}/model`, {
      as: office.checker,
      body: strength({ cohesion: 9 }),
    });
    await sees(timeline, /10 kPa → 9 kPa/);
    await inspect(page, 'timeline');
    await sees(page.getByRole('figure'), wedgeFactor({ frictionAngle: 24, cohesion: 9 }).toFixed(3));

    await page.getByLabel('Person').selectOption({ label: 'Designer' });
    await expect.poll(() => timeline.innerText()).not.toContain('9 kPa');
    await page.getByLabel('Subject').selectOption({ label: 'Long term' });
    await expect.poll(() => timeline.innerText()).not.toContain('24°');
    await page.getByLabel('To the day').fill('2001-01-01');
    await sees(page, 'Nothing matches.');

    await designer.field(/^Friction angle/).press('Alt+h');
    const story = designer.page.getByRole('dialog').getByRole('listitem');
    await expect
      .poll(() => story.locator('strong').allInnerTexts())
      .toEqual(expect.arrayContaining(['24°', '28°', '30°']));
    await inspect(designer.page, 'who set this');
    await press(designer.page, 'Done');

    await press(designer.page, 'Find the edit that broke this');
    await sees(designer.page.getByRole('dialog'), /28° → 24°/);
    await inspect(designer.page, 'breaking edit');
    await press(designer.page, 'See it passing');
    await expect.poll(() => designer.factor()).toBe(shown({ frictionAngle: 28 }));
    await inspect(designer.page, 'past state');

    await page.goto(designer.page.url());
    await expect.poll(() => checker.factor()).toBe(shown({ frictionAngle: 28 }));
    await checker.selectInOutline('Clay');
    await sees(checker.properties, 'Read only');
    await page.getByRole('slider', { name: 'Event' }).fill('1');
    await expect.poll(() => checker.factor()).toBe(shown({}));
    await press(page, 'Back to live');
    await expect.poll(() => checker.factor()).toBe(shown({ frictionAngle: 24, cohesion: 9 }));

    const edits = await office.edits(id);
    await press(designer.page, 'Restore…');
    await submit(designer.page, 'Restore');
    await expect.poll(() => checker.factor()).toBe(shown({ frictionAngle: 28 }));
    expect((await office.edits(id)).slice(0, -1)).toEqual(edits);
  });

  it('tries an option, and merges it with a choice where both sides changed one thing', async () => {
    const id = await office.createProject(namedWedge(), 'editor');
    const designer = await office.open(office.designer, id);
    const checker = await office.open(office.checker, id);
    const { page } = designer;

    await designer.choose(/^Design options/, 'New option…');
    await submit(page, 'Create the option', { Name: `Lime ${MARKUP}` });
    await page.waitForURL((url) => !url.pathname.endsWith(id));
    await designer.saved();
    await designer.selectInOutline('Clay');
    await designer.enter(/^Cohesion/, 20);
    await designer.enter(/^Unit weight/, 19);
    await expect.poll(() => designer.factor()).toBe(shown({ cohesion: 20, unitWeight: 19 }));

    await checker.selectInOutline('Clay');
    await checker.enter(/^Cohesion/, 12);
    await checker.enter(/^Friction angle/, 28);
    await expect.poll(() => checker.factor()).toBe(shown({ cohesion: 12, frictionAngle: 28 }));

    await designer.choose(/^Design options/, 'Merge into the main design…');
    const dialog = page.getByRole('dialog');
    await sees(dialog, `Lime ${MARKUP}`);
    await sees(dialog, wedgeFactor({ cohesion: 12, frictionAngle: 28 }).toFixed(3));
    await sees(dialog, wedgeFactor({ cohesion: 20, unitWeight: 19 }).toFixed(3));
    expect(await dialog.getByRole('button', { name: 'Choose 1 more' }).isDisabled()).toBe(true);
    await dialog.getByRole('radio', { name: 'Option: 20 kPa' }).check();
    await submit(page, 'Merge');
    await expect
      .poll(() => checker.factor())
      .toBe(shown({ cohesion: 20, unitWeight: 19, frictionAngle: 28 }));
  });

  it('takes a revision through comments to approval, and an auditor through its record', async ({
    onTestFinished,
  }) => {
    const id = await office.createProject(namedWedge(), 'reviewer');
    const designer = await office.open(office.designer, id);
    const reviewer = await office.open(office.checker, id, { viewport: { width: 1024, height: 768 } });
    const submitRevision = async (name: string) => {
      await designer.saved();
      await tab(designer, 'Revisions');
      await press(designer.page, 'New revision');
      await submit(designer.page, 'Make the revision', { Name: name });
      await press(designer.page.getByRole('article', { name }), 'Request review…');
      await designer.page.getByRole('checkbox', { name: 'Checker' }).check();
      await submit(designer.page, 'Send the request');
      await sees(designer.page.getByRole('article', { name }), 'In review');
    };
    const comment = async (text: string) => {
      await reviewer.page.getByRole('textbox', { name: 'Comment' }).fill(text);
      await press(reviewer.page, 'Send');
      await reviewer.page.getByRole('textbox', { name: 'Comment' }).waitFor({ state: 'detached' });
    };

    await submitRevision('P01');
    expect(await designer.button('Approve…').count()).toBe(0);
    await press(reviewer.page, 'Inbox, 1 unread');
    await sees(reviewer.page, 'Asked for your review');
    await inspect(reviewer.page, 'inbox');
    await press(reviewer.page, /Asked for your review/);
    await sees(reviewer.page.getByRole('region', { name: 'Past state' }), 'Revision P01');

    await tab(reviewer, 'Properties');
    await reviewer.selectInOutline('Clay');
    await reviewer.field(/^Cohesion/).press('Alt+h');
    await press(reviewer.page, 'Comment on this');
    await comment(`=1+1 @Designer is 10 kPa proven? ${MARKUP}`);
    await press(reviewer.page, 'Comment on this check');
    await comment('Little margin here.');
    await press(reviewer.page, 'Pin to the drawing');
    await reviewer.click([15, 10]);
    await comment('Seepage was seen on this face.');
    await tab(reviewer, 'Revisions');
    await press(reviewer.page, 'Ask for changes…');
    await submit(reviewer.page, 'Ask for changes', { 'What should change': 'Use the tested cohesion.' });
    await press(reviewer.page, 'Back to live');
    expect(await reviewer.button('Undo').count()).toBe(0);

    await sees(designer.page, 'Changes asked for');
    await designer.button('Comment by Checker').waitFor();
    await tab(designer, 'Properties');
    await designer.selectInOutline('Clay');
    await designer.enter(/^Cohesion/, 8);
    await press(designer.page, 'Inbox, 2 unread');
    await press(designer.page, /Mentioned you/);
    const threadOf = ({ page }: WorkspacePage) => page.getByRole('article', { name: /Clay: cohesion/ });
    await sees(threadOf(designer), `=1+1 @Designer is 10 kPa proven? ${MARKUP}`);
    await sees(threadOf(designer), 'Changed since');
    expect(await designer.page.locator('img[src=x]').count()).toBe(0);
    await press(threadOf(designer), 'Reply');
    await designer.page.getByRole('textbox', { name: 'Reply' }).fill('Lowered to the triaxial value.');
    await press(designer.page, 'Send');
    await tab(reviewer, 'Comments');
    await sees(threadOf(reviewer), 'Lowered to the triaxial value.');
    await inspect(reviewer.page, 'comments');
    await press(threadOf(reviewer), 'Resolve');
    await sees(threadOf(designer), 'Resolved by Checker.');
    await press(threadOf(designer), 'Reopen');
    await threadOf(reviewer).getByRole('button', { name: 'Resolve', exact: true }).waitFor();

    await submitRevision('P02');
    await tab(reviewer, 'Revisions');
    await press(reviewer.page.getByRole('article', { name: 'P01' }), 'Compare');
    const comparison = reviewer.page.getByRole('dialog');
    await comparison.getByLabel('To', { exact: true }).selectOption({ label: 'Revision P02' });
    await sees(comparison, /10 kPa → 8 kPa/);
    await sees(comparison, wedgeFactor({}).toFixed(3));
    await sees(comparison, wedgeFactor({ cohesion: 8 }).toFixed(3));
    await inspect(reviewer.page, 'comparison');
    await press(comparison, 'Close');
    await press(reviewer.page.getByRole('article', { name: 'P02' }), 'Approve…');
    await submit(reviewer.page, 'Approve');
    await designer.button('Approved as P02').waitFor();
    await inspect(designer.page, 'revisions');
    await office.patch(id, strength({ cohesion: 8.5 }));
    await designer.button('Changed since P02 was approved').waitFor();

    await press(designer.page, 'Share');
    await designer.page.getByLabel('Invite as').selectOption('viewer');
    await press(designer.page, 'Make a link');
    const link = await designer.page.getByLabel('Invitation link').inputValue();
    await inspect(designer.page, 'share');
    const page = await office.visit(link);
    const auditor = new WorkspacePage(page);
    await page.getByLabel('Name').fill('Auditor');
    await page.getByLabel('Email').fill('auditor@example.com');
    await page.getByLabel('Password').fill(PASSWORD);
    await inspect(page, 'invitation');
    await press(page, 'Create an account and join');
    await tab(auditor, 'Comments');
    await sees(page, 'Little margin here.');
    expect(await auditor.button('Reply').count()).toBe(0);

    await tab(auditor, 'History');
    await page.getByRole('link', { name: 'Audit log' }).click();
    await sees(page.getByRole('table'), /Approved/);
    await inspect(page, 'audit log');
    await page.getByLabel('Person').selectOption({ label: 'Checker' });
    await expect.poll(() => page.getByRole('table').innerText()).not.toContain('8.5 kPa');
    const follow = (name: string) => download(page, () => page.getByRole('link', { name }).click());
    const csv = readFileSync(await follow('Export as CSV'), 'utf8');
    const rows = Papa.parse<Record<string, string>>(csv, { header: true, skipEmptyLines: true }).data;
    expect(new Set(rows.map((row) => row.Person))).toEqual(new Set(['Checker']));
    expect(rows.map((row) => row.Details)).toContain(`'=1+1 @Designer is 10 kPa proven? ${MARKUP}`);

    const archive = await follow('Export the archive');
    expect(await runCommand([...bermCommand(), 'verify', archive, '--solve'])).toMatchObject({ code: 0 });
    const elsewhere = await BermServer.start();
    onTestFinished(() => elsewhere.dispose());
    const keeper = new WorkspacePage(await office.visit('/', await elsewhere.addUser('keeper'), elsewhere));
    await keeper.page.locator('input[type=file]').setInputFiles(archive);
    await press(keeper.page, 'Changed since P02 was approved');
    await sees(keeper.page.getByRole('article', { name: 'P02' }), 'Checker');
    await sees(keeper.page, 'Approved it (imported)');
  });

  it('changes roles and removes members on screens that are open', async () => {
    const id = await office.createProject(namedWedge(), 'reviewer');
    const designer = await office.open(office.designer, id);
    const checker = await office.open(office.checker, id);
    await press(designer.page, 'Share');
    await designer.page.getByLabel('Role of Designer').selectOption('viewer');
    await sees(designer.page, 'A project must keep one owner.');
    await designer.page.getByLabel('Role of Checker').selectOption('editor');
    await checker.button('Undo').waitFor();
    await press(designer.page, 'Remove Checker');
    await sees(checker.page, 'is not shared with you');
    expect(await checker.button('Undo').count()).toBe(0);
  });

  it('renames, duplicates and archives projects, and looks after accounts', async () => {
    const owner = await office.server.addUser('owner');
    await office.server.createProject(owner, namedWedge());
    const own = new WorkspacePage(await office.visit('/', owner));
    await own.choose('Actions for Wedge', 'Rename…');
    await submit(own.page, 'Rename', { Name: 'Cutting' });
    await own.choose('Actions for Cutting', 'Duplicate…');
    await submit(own.page, 'Duplicate');
    await own.choose('Actions for Cutting', 'Archive');
    await own.page.getByRole('link', { name: /^Cutting \(copy\)/ }).waitFor();
    await own.page.getByLabel('Show the 1 archived').check();
    await inspect(own.page, 'projects');
    await own.page.getByRole('link', { name: /^Cutting Owner/ }).click();
    await sees(own.page, 'This project is archived');
    await press(own.page, 'Restore the project');
    await own.button('Undo').waitFor();

    const signsIn = async (password: string) =>
      (await office.server.request('POST', '/api/session', { body: { email: owner.email, password } }))
        .status === 200;
    await own.page.goto('/account');
    await own.page.getByLabel('Current password').fill(PASSWORD);
    await own.page.getByLabel('New password').fill('a second password');
    await press(own.page, 'Change');
    await sees(own.page, 'Changed your password.');
    expect([await signsIn(PASSWORD), await signsIn('a second password')]).toEqual([false, true]);
    await press(own.page, /^Revoke /);
    await submit(own.page, 'Revoke');
    await expect
      .poll(async () => (await office.server.request('GET', '/api/session', { as: owner })).status)
      .toBe(401);

    const administrator = new WorkspacePage(await office.visit('/account', office.designer));
    await administrator.choose('Actions for Owner', 'Make a password reset link');
    const reset = await office.visit(
      await administrator.page.getByLabel('Reset link for Owner').inputValue(),
    );
    await inspect(administrator.page, 'account');
    await reset.getByLabel('New password').fill('a third password');
    await inspect(reset, 'reset');
    await press(reset, 'Set the password');
    await sees(reset, 'Cutting (copy)');
    expect(await signsIn('a third password')).toBe(true);
    await administrator.choose('Actions for Owner', 'Disable the account');
    await sees(administrator.page, 'Disabled');
    expect(await signsIn('a third password')).toBe(false);
  });
});
