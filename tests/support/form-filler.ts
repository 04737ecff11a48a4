import {
  controlOf,
  type Field,
  fieldAt,
  isBareGroup,
  memberOf,
  projectField,
  propertiesOf,
  variantOf,
} from '@berm/presentation';
import type { Locator, Page } from 'playwright-core';

const COLLECTIONS = ['materials', 'loadCases', 'products', 'supportTypes', 'sections', 'analyses'];
const exact = true;

/**
 * Enters a project file into an open, empty project as an engineer would: through the outline's menus and the
 * forms' labels, by keyboard. Entities with no name are given their id as one.
 */
export class FormFiller {
  readonly #page: Page;
  readonly #file: any;
  readonly #outline: Locator;
  readonly #form: Locator;

  constructor(page: Page, file: unknown) {
    this.#page = page;
    this.#file = file;
    this.#outline = page.getByRole('navigation', { name: 'Project outline' });
    this.#form = page.getByRole('complementary', { name: 'Properties' });
  }

  async enterAll() {
    for (const key of COLLECTIONS) {
      const field = fieldAt(this.#file, [key])!;
      for (const [id, entity] of Object.entries<any>(this.#file[key] ?? {})) {
        const member = memberOf(field)!;
        await this.#outline.getByRole('button', { name: `Add to ${field.title}`, exact }).click();
        if ((member.oneOf?.length ?? 0) > 1) await this.#pick(variantOf(member, entity)!.group.title);
        if (key === 'sections') await this.#enterSection(id, entity);
        else await this.#enterEntity(member, { name: id, ...entity });
      }
    }
    await this.#outline.getByRole('button', { name: 'Project and design code' }).click();
    const settings = Object.entries(this.#file).filter(([key]) => !COLLECTIONS.includes(key));
    await this.#enterGroup(this.#form, projectField(), Object.fromEntries(settings));
  }

  async #enterSection(id: string, { name = id, notes, ...parts }: any) {
    await this.#enterEntity(fieldAt(this.#file, ['sections', id])!, { name, notes });
    for (const [key, value] of Object.entries<any>(parts)) {
      const field = fieldAt(this.#file, ['sections', id, key])!;
      const member = memberOf(field);
      for (const [partId, part] of member ? Object.entries<any>(value) : [[key, value]]) {
        await this.#outline.getByRole('button', { name: `Add to ${name}`, exact }).click();
        await this.#pick(member ? (variantOf(member, part)?.group ?? member).title : field.title);
        await this.#enterEntity(member ?? field, member ? { name: partId, ...part } : part);
      }
    }
  }

  async #pick(item: string) {
    await this.#page.getByRole('menuitem', { name: item, exact }).click();
    await this.#page.getByRole('menu').waitFor({ state: 'detached' });
  }

  async #enterEntity(field: Field, value: any) {
    const group = variantOf(field, value)?.group ?? field;
    if (field.oneOf?.length && !group.properties?.name) {
      await this.#form.getByLabel('Kind', { exact }).selectOption({ label: group.title });
    }
    await this.#enterGroup(this.#form, group, value);
  }

  async #enterGroup(scope: Locator, group: Field, value: any) {
    const given = propertiesOf(group).filter(({ key }) => value[key] !== undefined);
    if (given.some(({ field }) => field.advanced)) {
      const folds = scope.getByRole('button', { name: /^More/, expanded: false });
      while ((await folds.count()) > 0) await folds.first().click();
    }
    for (const { key, field, required } of given) await this.#enter(scope, field, value[key], required);
  }

  async #enter(scope: Locator, field: Field, value: any, required: boolean) {
    const { title } = field;
    const control = () =>
      this.#own(scope.getByLabel(title, { exact }).and(scope.locator('input, select, textarea')));
    const block = () => this.#own(scope.getByRole('group', { name: title, exact }));
    switch (controlOf(field)) {
      case 'flag':
        return (await control()).setChecked(value);
      case 'colour':
        return (await control()).fill(value);
      case 'choice':
        return (await control()).selectOption({ label: this.#labelOf(field, value) });
      case 'choices':
        for (const item of value)
          await (await block()).getByLabel(this.#labelOf(field, item), { exact }).check();
        return;
      case 'pair':
        for (const index of [0, 1])
          await this.#type((await block()).getByRole('textbox').nth(index), value[index]);
        return;
      case 'table':
        await (await block()).getByLabel('of a new row').first().click();
        return this.#page.keyboard.type(
          value
            .flat()
            .map((cell: number) => `${cell}\n`)
            .join(''),
        );
      case 'variant': {
        const { group } = variantOf(field, value)!;
        const inner = await block();
        await inner.getByRole('combobox').first().selectOption({ label: group.title });
        return this.#enterGroup(inner, group, value);
      }
      case 'group': {
        const inner = await block();
        const isOptional = !required && field.default === undefined && !isBareGroup(field);
        if (isOptional) await inner.getByRole('button', { name: `Add ${title}`, exact }).click();
        else if (field.advanced) await inner.getByRole('button').first().click();
        return this.#enterGroup(inner, field, value);
      }
      case 'collection':
        return this.#enterMembers(await block(), memberOf(field)!, Object.values(value));
      default:
        return this.#type(await control(), value);
    }
  }

  async #enterMembers(scope: Locator, member: Field, values: unknown[]) {
    for (const [index, value] of values.entries()) {
      await scope.getByRole('button', { name: `Add ${member.title}`, exact }).click();
      await this.#enterGroup(scope.locator('> [role=group]').nth(index), member, value);
    }
  }

  async #type(input: Locator, value: unknown) {
    await input.fill(String(value));
    await input.press('Tab');
  }

  #labelOf(field: Field, value: string): string {
    if (field.reference) return this.#file[field.reference][value].name ?? value;
    return (field.items || field).labels![value];
  }

  /** The match that is least deep in groups, since a part of a form may use the same label as the whole. */
  async #own(matches: Locator) {
    await matches.first().waitFor();
    const depths = await matches.evaluateAll((elements) =>
      elements.map((element) => document.evaluate('count(ancestor::*[@role="group"])', element).numberValue),
    );
    return matches.nth(depths.indexOf(Math.min(...depths)));
  }
}

/** A parsed project with names in place of ids, so that two built apart can be compared. */
export function byNames(project: any) {
  const walk = (value: any, path: string[]): unknown => {
    const field = fieldAt(project, path);
    const nameOf = (id: string) => project[field!.reference!][id].name ?? id;
    if (field?.reference) return Array.isArray(value) ? value.map(nameOf) : nameOf(value);
    if (typeof value !== 'object' || Array.isArray(value)) return value;
    const entries = Object.entries<any>(value).filter(([key]) => key !== 'name' && key !== 'color');
    const isListed = path.length === 1 || path[0] === 'sections';
    if (field?.widget !== 'collection') {
      return Object.fromEntries(entries.map(([key, child]) => [key, walk(child, [...path, key])]));
    }
    entries.sort(([a], [b]) => a.localeCompare(b));
    return Object.fromEntries(
      entries.map(([id, entity], index) => [
        entity.name ?? (isListed ? id : index),
        walk(entity, [...path, id]),
      ]),
    );
  };
  return walk(project, []);
}
