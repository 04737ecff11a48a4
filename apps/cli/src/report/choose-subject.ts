import { sectionOf } from '@berm/analyses';
import type { Result, Table } from '@berm/analysis';
import { overlaysIn } from '@berm/drawing';
import type { Sheet, Subject } from '@berm/exchange';
import { entityOf } from '@berm/fields';
import { chartTable, checksTable, labelOf, namedResult, sheetRows } from '@berm/presentation';
import { InputError, type ProjectFile } from '@berm/project';
import type { UnitSystem } from '@berm/units';
import { printError } from '../terminal.ts';

type Results = Readonly<Record<string, Result>>;

/**
 * A diagram; or a section, with the result of the first analysis in it and any figure that is named. An analysis
 * that stands in no section gives its first diagram.
 */
export function chooseSubject(
  file: ProjectFile,
  results: Results,
  { section, figure }: { section?: string; figure?: string },
  system: UnitSystem = 'si',
): Subject {
  const sections = Object.keys(file.sections ?? {});
  const candidates = Object.keys(results).filter(
    (id) => section === undefined || sectionOf(file.analyses![id]) === section,
  );
  const analysisId =
    candidates.find((id) => results[id]!.figures.some((each) => each.id === figure)) ??
    candidates.find((id) => sectionOf(file.analyses![id]) !== undefined) ??
    (figure === 'section' ? undefined : candidates[0]);
  const own = analysisId === undefined ? sections[0] : sectionOf(file.analyses![analysisId]);
  const isSectionless = analysisId !== undefined && own === undefined;
  const sectionId = section ?? own;

  const figures = analysisId === undefined ? [] : namedResult(file, results[analysisId]!, system).figures;
  const named = isSectionless && figure === undefined ? figures[0] : figures.find(({ id }) => id === figure);
  if (named?.kind === 'chart') return { chart: named };
  if (named?.kind === 'detail') return { detail: named };
  if (isSectionless)
    throw noSuch(
      'figure',
      figure,
      figures.map(({ id }) => id),
    );
  if (sectionId === undefined || !entityOf(file.sections, sectionId))
    throw noSuch('section', sectionId, sections);
  if (figure !== undefined && figure !== 'section' && !named)
    throw noSuch('figure', figure, ['section', ...figures.map(({ id }) => id)]);
  if (figure === 'section' || analysisId === undefined) return { sectionId, overlays: [] };
  return {
    sectionId,
    title: `${labelOf(file, ['sections', sectionId])}: ${labelOf(file, ['analyses', analysisId])}`,
    overlays: overlaysIn(figures, named?.kind === 'overlay' ? named.step : undefined).filter(
      (each) => each.shown || each === named,
    ),
    bodies: named?.kind === 'overlay' ? undefined : figures.find((each) => each.kind === 'free-bodies'),
  };
}

/** The table that is named, of each analysis that has it; or else all tables, with the checks first. */
export function chooseSheets(
  file: ProjectFile,
  results: Results,
  system: UnitSystem,
  { table }: { table?: string },
  isSingle: boolean,
): Sheet[] {
  const entries = Object.entries(results).map(
    ([id, result]) => [id, namedResult(file, result, system)] as const,
  );
  const own = entries.flatMap(([id, { tables, figures }]) =>
    [...tables, ...figures.filter((figure) => figure.kind === 'chart').map(chartTable)].map((each): Table =>
      entries.length > 1
        ? { ...each, title: `${labelOf(file, ['analyses', id]).slice(0, 12).trim()} - ${each.title}` }
        : each,
    ),
  );
  const checks = checksTable(file, results, system);
  const all = [...(checks.rows.length > 0 || table === checks.id ? [checks] : []), ...own];
  const wanted = table ?? (isSingle ? (own[0] ?? all[0])?.id : undefined);
  const chosen = all.filter(({ id }) => wanted === undefined || id === wanted);
  if (chosen.length === 0) throw noSuch('table', table, [...new Set(all.map(({ id }) => id))]);
  if (isSingle && (table === undefined || chosen.length > 1))
    printError(
      `A CSV file holds one table. This is "${chosen[0]!.title}"; choose another with --table and --analysis.`,
    );
  return chosen.map((each) => ({ title: each.title, rows: sheetRows(file, each, system) }));
}

function noSuch(what: string, id: string | undefined, known: readonly string[]): InputError {
  return InputError.at(
    [],
    id === undefined
      ? `There is no ${what} to write.`
      : `There is no ${what} "${id}". Choose from: ${known.join(', ') || 'none'}.`,
  );
}
