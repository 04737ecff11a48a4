import type { Page } from 'playwright-core';

export type Point = readonly [number, number];

/** Works the workspace as a user would, by the section's own coordinates. */
export class WorkspacePage {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  get drawing() {
    return this.page.getByRole('application');
  }

  get properties() {
    return this.page.getByRole('complementary', { name: 'Properties' });
  }

  get outline() {
    return this.page.getByRole('navigation', { name: 'Project outline' });
  }

  saved() {
    return this.page.locator('[data-save-state=saved]').waitFor();
  }

  offline() {
    return this.page.locator('[data-save-state=offline]').waitFor();
  }

  /** The label on the critical surface, once it is current: from the server, or else a preview. */
  async factor({ preview = false } = {}) {
    return this.page.evaluate(
      (isPreview) =>
        document.querySelector(`[data-stale=false][data-preview=${isPreview}]`) &&
        document.querySelector('[data-factor]')?.textContent,
      preview,
    );
  }

  /** The middle of the view in metres, and its scale in pixels per metre. */
  async view() {
    const [x, y, scale] = (await this.drawing.getAttribute('data-view'))!.split(/[, ]/).map(Number);
    return { x, y, scale };
  }

  async pixelOf([x, y]: Point): Promise<[number, number]> {
    const box = (await this.drawing.boundingBox())!;
    const view = await this.view();
    return [
      box.x + box.width / 2 + (x - view.x) * view.scale,
      box.y + box.height / 2 - (y - view.y) * view.scale,
    ];
  }

  /** The vertices of a drawn line, in metres to the nearest tenth. */
  async drawn(selector: string) {
    const data = (await this.page.locator(selector).getAttribute('d'))!;
    const box = (await this.drawing.boundingBox())!;
    const { x, y, scale } = await this.view();
    return [...data.matchAll(/([-\d.]+) ([-\d.]+)/g)].map(([, across, down]) =>
      [x + (Number(across) - box.width / 2) / scale, y - (Number(down) - box.height / 2) / scale].map(
        (metres) => Math.round(metres * 10) / 10 + 0,
      ),
    );
  }

  async moveTo(point: Point, steps = 1) {
    await this.page.mouse.move(...(await this.pixelOf(point)), { steps });
  }

  async click(...points: Point[]) {
    for (const point of points) await this.page.mouse.click(...(await this.pixelOf(point)));
  }

  async doubleClick(point: Point) {
    await this.page.mouse.dblclick(...(await this.pixelOf(point)));
  }

  /** Presses and moves, and keeps the button down. */
  async hold(from: Point, to: Point) {
    await this.moveTo(from);
    await this.page.mouse.down();
    await this.moveTo(to, 5);
  }

  async drag(from: Point, to: Point) {
    await this.hold(from, to);
    await this.page.mouse.up();
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true });
  }

  async choose(menu: string | RegExp, item: string) {
    await this.button(menu).click();
    await this.page.getByRole('menuitem', { name: item }).click();
    await this.page.getByRole('menu').waitFor({ state: 'detached' });
  }

  /** Gives points to the current tool by typing them. */
  async typePoints(...points: (readonly (number | string)[])[]) {
    for (const [x, y] of points) {
      await this.page.getByLabel('x of the next point').fill(String(x));
      await this.page.getByLabel('y of the next point').fill(String(y));
      await this.page.keyboard.press('Enter');
    }
  }

  field(name: string | RegExp) {
    return this.properties.getByRole('textbox', { name }).first();
  }

  async enter(name: string | RegExp, value: number | string) {
    await this.field(name).fill(String(value));
    await this.page.keyboard.press('Enter');
  }

  async selectInOutline(name: string | RegExp) {
    await this.outline.getByText(name, { exact: true }).first().click();
  }
}
