import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { auditAccess } from './axe.ts';
import type { WorkspacePage } from './browser-workspace.ts';
import { scratchFolder } from './scratch-folder.ts';

export function press(within: Page | Locator, name: string | RegExp) {
  return within.getByRole('button', { name, exact: true }).first().click();
}

export function tab({ page }: WorkspacePage, name: string) {
  return page.getByRole('tab', { name }).click();
}

export function sees(within: Page | Locator, text: string | RegExp) {
  return within.getByText(text).filter({ visible: true }).first().waitFor();
}

/** Checks a screen with axe, and saves a picture of it if `BERM_SCREENSHOTS` names a folder. */
export async function inspect(page: Page, screen: string) {
  await auditAccess(page, screen);
  const folder = process.env.BERM_SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${screen.replaceAll(' ', '-')}.png`) });
}

/** Fills the open dialog's fields by their labels, and presses its button. */
export async function submit(page: Page, action: string, fields: Record<string, string> = {}) {
  const dialog = page.getByRole('dialog');
  for (const [label, text] of Object.entries(fields)) await dialog.getByLabel(label).fill(text);
  await inspect(page, `dialog ${action}`);
  await press(dialog, action);
  await dialog.waitFor({ state: 'detached' });
}

/** The path of the file that an action makes the browser save, under the name that it suggests. */
export async function download(page: Page, action: () => Promise<unknown>) {
  const [file] = await Promise.all([page.waitForEvent('download'), action()]);
  const path = join(scratchFolder(), file.suggestedFilename());
  await file.saveAs(path);
  return path;
}
