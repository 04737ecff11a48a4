import { entityOf } from '@berm/fields';
import type { ImportChoices } from './choices.ts';
import type { Draft } from './draft.ts';
import { ImportError } from './findings.ts';

/** The section that was asked for, if one was. @throws ImportError if there is none such. */
export function chosenSection({ file }: Draft, { section }: ImportChoices): string | undefined {
  if (typeof section !== 'string') return undefined;
  if (entityOf(file.sections, section)) return section;
  throw askSection(`There is no section "${section}".`, Object.keys(file.sections ?? {}));
}

/** The section for something that cannot stand without one, such as a log or a lone water line. */
export function existingSection(draft: Draft, choices: ImportChoices, what: string): string {
  const ids = Object.keys(draft.file.sections ?? {});
  const id = chosenSection(draft, choices) ?? (ids.length === 1 ? ids[0] : undefined);
  if (id !== undefined) return id;
  if (ids.length === 0)
    throw new ImportError(
      `The file holds ${what} but no ground. Import it into a project that has a section.`,
    );
  throw askSection(`The file holds ${what} but no ground.`, ids);
}

function askSection(reason: string, ids: readonly string[]): ImportError {
  const options = ids.map((id) => ({ value: id, title: id }));
  return new ImportError(`${reason} Which section is it for?`, { ask: { choice: 'section', options } });
}
