import { describe, expect, it } from 'vitest';
import { auditAccess } from '../support/axe.ts';
import { BermServer, exampleProject } from '../support/berm-server.ts';
import { describeInBrowser, designOffice } from '../support/browser-suite.ts';

describeInBrowser('accessibility', () => {
  const office = designOffice();

  describe.each(['light', 'dark'] as const)('in the %s scheme', { timeout: 300_000 }, (colorScheme) => {
    it('finds no serious fault on the pages around the editor', async ({ onTestFinished }) => {
      const { page } = await office.open(office.designer, await office.createProject(), { colorScheme });
      const fresh = await BermServer.start();
      onTestFinished(() => fresh.dispose());
      for (const [path, heading] of [
        [fresh.setupLink!, 'Welcome to Berm'],
        ['/sign-in', 'Sign in to Berm'],
        ['/nowhere', 'There is nothing here'],
        ['/account', 'Account'],
        ['/new', 'New slope'],
        ['/', 'Projects'],
      ]) {
        await page.goto(path);
        await page.getByRole('heading', { name: heading, exact: true }).waitFor();
        await auditAccess(page, heading);
      }
      await page
        .locator('input[type=file]')
        .setInputFiles({ name: 'a.json', mimeType: 'application/json', buffer: Buffer.from('{') });
      await page.getByRole('dialog').waitFor();
      await auditAccess(page, 'a refused file');
    });

    it('finds no serious fault in the editor', async () => {
      const file = { ...exampleProject(), designCode: { kind: 'eurocode-7' } };
      file.analyses.broken = { kind: 'slope', name: 'Broken', section: 'gone' };
      const id = await office.createProject(file);
      const workspace = await office.open(office.designer, id, { colorScheme });
      const { page } = workspace;
      await workspace.selectInOutline('Long term');
      await expect.poll(() => workspace.factor()).toBeTruthy();
      await workspace.click([22, 10]);

      for (const [entity, tab] of [
        ['Long term', 'Free body'],
        ['Chainage 4+000', 'Checks'],
        ['Water table', 'Diagrams'],
        ['Road', 'Tables'],
        ['Stiff clay', 'Problems'],
      ]) {
        await workspace.selectInOutline(entity);
        for (const fold of await workspace.button(/^More settings/).all()) await fold.click();
        await page.getByRole('tab', { name: tab }).click();
        await auditAccess(page, `${entity} with ${tab}`);
      }
      await workspace.properties
        .getByRole('combobox', { name: 'Strength', exact: true })
        .selectOption('hoek-brown');
      await workspace.enter('Unit weight γ', 'heavy');
      await auditAccess(page, 'a draft and a refused value');

      for (const [entity, button] of [
        ['Road', 'Add to Chainage 4+000'],
        ['Road', 'Account and units'],
        ['Road', 'Share'],
        ['Road', 'Copy materials from another project'],
        ['Water table', 'Paste into Points'],
        ['Project and design code', 'Show factors'],
      ]) {
        await workspace.selectInOutline(entity);
        await workspace.button(button).click();
        const layer = page.getByRole('dialog').or(page.getByRole('menu'));
        await layer.waitFor();
        await auditAccess(page, button);
        await page.keyboard.press('Escape');
        await layer.waitFor({ state: 'detached' });
      }
    });

    it('finds no serious fault for a reviewer on a tablet', async () => {
      const id = await office.createProject(exampleProject(), 'reviewer');
      const tablet = { colorScheme, viewport: { width: 1180, height: 820 }, hasTouch: true, isMobile: true };
      const workspace = await office.open(office.checker, id, tablet);
      await expect.poll(() => workspace.factor()).toBeTruthy();
      for (const entity of ['Long term', 'Stiff clay region']) {
        await workspace.selectInOutline(entity);
        await auditAccess(workspace.page, entity);
      }
    });
  });
});
