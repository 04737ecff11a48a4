import { studyInputAt, studyResult } from '@berm/analyses';
import { type Field, formatPath, type Path, type QuantitySource, valueAt } from '@berm/fields';
import type { Project, ProjectFile } from '@berm/project';
import type { Quantity } from '@berm/units';
import { labelOf } from '../labels.ts';

type Read = (path: Path) => unknown;

/** What the study that holds a path is of, and which result it reads. */
export function studyAt(path: Path, read: Read): { of?: string; value?: string } {
  const [of, value] = ['of', 'value'].map((key) => read([...path.slice(0, 2), key]) as string | undefined);
  return { of, value };
}

/**
 * A field with its true quantity, where that is the one of an input or a result that its study has picked.
 * `read` gives values that are not in the file yet.
 */
export function settledField(
  file: ProjectFile,
  path: Path,
  field: Field,
  read: Read = (at) => valueAt(file, at),
): Field {
  const settled = <Meta extends { quantityOf?: QuantitySource }>(meta: Meta): Meta =>
    meta.quantityOf ? { ...meta, quantity: quantityOf(meta.quantityOf, file, path, read) ?? 'ratio' } : meta;
  return field.columns?.some((column) => column.quantityOf)
    ? { ...field, columns: field.columns.map(settled) }
    : settled(field);
}

function quantityOf(source: QuantitySource, file: ProjectFile, path: Path, read: Read): Quantity | undefined {
  if (source === 'result') return studyResult(studyAt(path, read), file as Project)?.quantity;
  for (let depth = path.length - 1; depth >= 2; depth--) {
    const owner = path.slice(0, depth);
    const input = read([...owner, 'input']) as Path | undefined;
    if (input) return read([...owner, 'ofTangent']) ? 'ratio' : studyInputAt(file, input)?.quantity;
  }
  return undefined;
}

/** False for a study's setting that its analysis has no use for. */
export function isRelevant(file: ProjectFile, path: Path, { onlyFor }: Field): boolean {
  if (onlyFor === undefined) return true;
  const { of = '' } = studyAt(path, (at) => valueAt(file, at));
  return valueAt(file, ['analyses', of, 'kind']) === onlyFor;
}

/** An input under today's names: `Clay: Cohesion c′`. */
export function inputLabel(file: ProjectFile, input: Path): string {
  const described = studyInputAt(file, input);
  if (!described) return `Missing: ${formatPath(input)}`;
  return described.owner.length > 0 ? `${labelOf(file, described.owner)}: ${described.name}` : described.name;
}

/** The words for an input or a result that a study has picked. Nothing for any other field. */
export function pickedText(
  file: ProjectFile,
  path: Path,
  field: Field | undefined,
  value: unknown,
): string | undefined {
  if (field?.widget === 'input') return inputLabel(file, value as Path);
  if (field?.widget !== 'result') return undefined;
  const { of } = studyAt(path, (at) => valueAt(file, at));
  return studyResult({ of, value: String(value) }, file as Project)?.title ?? String(value);
}
