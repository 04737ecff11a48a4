import { announce } from '$lib/forms/fields/field-props.ts';
import type { Edit, Editor } from '$lib/live/editor.ts';
import { byFamily } from '$lib/names/kind-families.ts';
import type { MenuAction, MenuItem } from '$lib/ui/menu-item.ts';
import type { Analysis } from '@berm/analyses';
import { randomId } from '@berm/document';
import { type Path, valueAt } from '@berm/fields';
import { blankOf, entitiesAt, type Field, fieldAt, freeName, memberOf, variantsOf } from '@berm/presentation';
import { starterProducts } from '../start/reinforced-starter.ts';
import { PART_ICONS } from './parts.ts';
import { sectionlessStarter } from './sectionless-starters.ts';
import {
  analysisStarter,
  inheritedCriterion,
  starterMaterial,
  starterValues,
  workStarter,
} from './starters.ts';

interface AddAction extends MenuAction {
  /** The schema of what it adds. */
  readonly kind: Field;
}

/** One action for each kind of thing that can be added at a path: a collection, or a part that is not there. */
export function addActions(editor: Editor, owner: Path): AddAction[] {
  const field = fieldAt(editor.file, owner);
  const member = field && memberOf(field);
  if (!field || (!member && valueAt(editor.file, owner) !== undefined)) return [];
  const entity = member ?? field;
  const variants = variantsOf(entity).map(({ group }) => group);
  const kinds = variants.length === 0 ? [entity] : member ? variants : variants.slice(0, 1);
  return kinds.map((kind) => ({
    kind,
    label: member ? kind.title : field.title,
    disabled: kind.required?.includes('section') === true && editor.sectionId === undefined,
    run: () => add(editor, owner, kind, member !== undefined),
  }));
}

/** Every kind of analysis, under the heading of its family. */
export function addAnalysisItems(editor: Editor): MenuItem[] {
  const families = byFamily(
    addActions(editor, ['analyses']),
    ({ kind }) => blankOf(kind).kind as Analysis['kind'],
  );
  return families.flatMap(({ heading, members }) => [{ heading }, ...members]);
}

/** Everything that can be added to a section. A background image comes from the drawing's toolbar. */
export function addPartItems(editor: Editor, section: Path): MenuItem[] {
  const groups = Object.entries(PART_ICONS)
    .filter(([key]) => key !== 'background')
    .map(([key, icon]) => ({
      key,
      actions: addActions(editor, [...section, key]).map((action) => ({ ...action, icon })),
    }));
  return groups.flatMap(({ key, actions }, index): MenuItem[] => {
    if (actions.length > 1) return [{ heading: fieldAt(editor.file, [...section, key])!.title }, ...actions];
    return (groups[index - 1]?.actions.length ?? 0) > 1 ? ['separator', ...actions] : actions;
  });
}

function add(editor: Editor, owner: Path, kind: Field, isMember: boolean): void {
  const { file } = editor;
  const path = isMember ? [...owner, randomId()] : owner;
  const isNeeded = (key: string): boolean =>
    kind.required?.includes(key) || ['color', 'depth', 'section'].includes(key);
  const starters = Object.entries(starterValues(file, owner, editor.sectionId)).filter(
    ([key, held]) => isNeeded(key) && held !== undefined && (key !== 'section' || kind.properties?.section),
  );
  const value: Record<string, unknown> = { ...blankOf(kind), ...Object.fromEntries(starters) };
  if (owner[0] === 'analyses')
    Object.assign(
      value,
      analysisStarter(file, value.kind, editor.sectionId),
      inheritedCriterion(file, value.kind, editor.analysisId),
    );
  if (owner.at(-1) === 'works') Object.assign(value, workStarter(file, value.kind, String(owner[1])));
  const edits: Edit[] = [{ path, value }];
  if (owner[0] === 'analyses' && !kind.properties?.section) {
    const starter = sectionlessStarter(file, String(value.kind), editor.analysisId);
    Object.assign(value, starter.values);
    edits.unshift(...starter.edits);
  }

  // A region goes by the name of its material until it is given one.
  if (isMember && owner.at(-1) !== 'regions') {
    value.name = freeName(
      entitiesAt(file, owner).map(({ label }) => label),
      kind.title,
    );
  }
  if (kind.required?.includes('material') && value.material === undefined) {
    const id = randomId();
    value.material = id;
    edits.unshift({ path: ['materials', id], value: { name: 'Soil', ...starterMaterial(file) } });
  }
  edits.unshift(...starterProducts(file, value));
  const [fault] = editor.edit(edits);
  if (fault) announce(`It could not be added: ${fault.message}.`);
  else editor.select(path);
}
