import { toasts } from '$lib/ui/toasts.svelte.ts';
import { mirrorSection } from '@berm/editing';
import { entityOf } from '@berm/fields';
import type { Material } from '@berm/ground';
import { labelOf } from '@berm/presentation';
import type { Sheet } from './sheet.svelte.ts';

/** Strength models that may hold a dip, an inclination or a position. */
const HANDED_STRENGTHS = ['anisotropic', 'anisotropic-function', 'jointed', 'hoek-bray', 'spatial'];

/** Mirrors the section, and names the materials whose own directions were not turned with it. */
export function mirror(sheet: Sheet): void {
  const { editor, section } = sheet;
  if (!section || !sheet.attempt(() => mirrorSection(editor.project, editor.sectionId!))) return;
  const used = [...Object.values(section.regions), ...Object.values(section.weakLines)].map(
    ({ material }) => material,
  );
  const names = [...new Set(used)]
    .filter((id) => isHanded(entityOf(editor.project.materials, id)))
    .map((id) => labelOf(editor.file, ['materials', id]));
  if (names.length === 0) return;
  toasts.show(`Materials are not mirrored. Check the directions and positions in ${names.join(', ')}.`, {
    tone: 'error',
  });
}

function isHanded(material: Material | undefined): boolean {
  const models = Object.values(material ?? {}).map(
    (value) => (value as { model?: string } | undefined)?.model,
  );
  return models.some((model) => HANDED_STRENGTHS.includes(model ?? ''));
}
