import { ANALYSIS_KINDS } from '@berm/analyses';
import { type Check, CODE_FACTORS } from '@berm/analysis';
import type { OverlayFigure } from '@berm/drawing';
import { chartScene, type SectionFigure, sectionScene } from '@berm/exchange';
import { formatUtilisation, labelOf, valuesOf, withCodeNames } from '@berm/presentation';
import { formatMeasure } from '@berm/units';
import { type Block, heading, paragraph, type Text } from '../document.ts';
import type { Context, Reported } from './context.ts';
import { FIGURE_HEIGHT } from './inputs.ts';
import { explanationsOf, listEntity } from './list-fields.ts';
import { messageBlock, outcomeOf, resultGrid, symbolRuns, verdictOf } from './result-grids.ts';

const CHART_HEIGHT = 230;

/** One analysis, of any kind, from its schema and its result. */
export function analysisChapter(context: Context, analysis: Reported): Block[] {
  const { id, name, result } = analysis;
  const { project, request } = context;
  const path = ['analyses', id];
  const kind = ANALYSIS_KINDS[project.analyses[id]!.kind];
  const has = (chapter: 'analyses' | 'diagrams' | 'tables'): boolean => request.chapters.includes(chapter);
  const part = (title: string, blocks: readonly Block[]): Block[] =>
    blocks.length > 0 ? [heading(2, title), ...blocks] : [];

  const values = valuesOf(project, id, result).map(({ title, symbol, value, quantity, decimals }): Text[] => [
    title,
    symbolRuns(symbol),
    formatMeasure(value, quantity, request.system, decimals),
  ]);
  const tables = result.tables.filter(
    (table) => table.rows.length > 0 && (table.id !== CODE_FACTORS || !request.chapters.includes('code')),
  );
  const main = [
    ...part('Method', [
      ...explanationsOf(context, path).map((text) => paragraph(text)),
      ...listEntity(context, path),
    ]),
    ...part('Result', [
      ...mainFigures(context, analysis),
      ...(values.length > 0 ? [quantityGrid(values)] : []),
    ]),
    ...part(
      'Checks',
      result.checks.flatMap((check) => checkBlocks(context, check)),
    ),
  ];
  return [
    heading(1, name, true),
    paragraph([{ text: `${kind.title}, by engine ${result.engineVersion}.  ` }, outcomeOf(result)]),
    ...result.messages.map((message) => messageBlock(context, message)),
    ...(has('analyses') ? main : []),
    ...(has('diagrams') ? part('Further figures', furtherFigures(context, analysis)) : []),
    ...(has('tables')
      ? part(
          'Tables',
          tables.map((table) => resultGrid(context, table)),
        )
      : []),
  ];
}

function checkBlocks({ project, request: { system } }: Context, check: Check): Block[] {
  const { formula, inputs } = check.working;
  const symbols = inputs.map(({ symbol }) => symbol);
  const shown = (value: number): string => formatMeasure(value, check.quantity, system);
  const source = [
    check.clause && `Clause ${check.clause}.`,
    check.combination && `Governing combination: ${withCodeNames(project, check.combination)}.`,
  ];
  const comparison = `Effect ${shown(check.effect)} ${check.passed ? '≤' : '>'} resistance ${shown(check.resistance)}. Utilisation ${formatUtilisation(check)}.  `;
  return [
    heading(3, withCodeNames(project, check.title)),
    ...(source.some(Boolean) ? [paragraph(source.filter(Boolean).join(' '))] : []),
    paragraph([
      { text: 'Required:  ', tone: 'muted' },
      ...formula
        .split(/([\p{L}\d′]+)/u)
        .flatMap((word) => (symbols.includes(word) ? symbolRuns(word) : word === '' ? [] : [{ text: word }])),
    ]),
    quantityGrid(
      inputs.map(({ title, symbol, value, quantity }) => [
        withCodeNames(project, title),
        symbolRuns(symbol),
        formatMeasure(value, quantity, system),
      ]),
    ),
    paragraph([{ text: comparison }, verdictOf(check.passed)]),
  ];
}

function quantityGrid(rows: readonly Text[][]): Block {
  return {
    kind: 'grid',
    columns: [{ title: 'Quantity' }, { title: 'Symbol' }, { title: 'Value', isNumeric: true }],
    rows,
    shares: [0.62, 0.14, 0.24],
  };
}

function overlaysOf({ project }: Context, { result }: Reported): OverlayFigure[] {
  return result.figures
    .filter((figure) => figure.kind === 'overlay')
    .filter(({ section, shapes }) => Object.hasOwn(project.sections, section) && shapes.length > 0);
}

/** Each section with what the screen shows over it at first. */
function mainFigures(context: Context, analysis: Reported): Block[] {
  const shown = overlaysOf(context, analysis).filter((overlay) => overlay.shown);
  return [...new Set(shown.map(({ section }) => section))].map((sectionId) => {
    const overlays = shown.filter(({ section }) => section === sectionId);
    const bodies = analysis.result.figures
      .filter((figure) => figure.kind === 'free-bodies')
      .find(({ section }) => section === sectionId);
    const title = `${analysis.name}: ${overlays[0]!.title.toLowerCase()} in ${labelOf(context.project, ['sections', sectionId])}`;
    return context.figure(sectionScene({ ...sheetOf(context), sectionId, title, overlays, bodies }));
  });
}

function furtherFigures(context: Context, analysis: Reported): Block[] {
  const overlays = overlaysOf(context, analysis);
  const titled = (title: string): string =>
    `${analysis.name}: ${title.charAt(0).toLowerCase()}${title.slice(1)}`;
  const sections = overlays
    .filter(
      ({ shown, shapes }) => !shown && !shapes.every((shape) => 'role' in shape && shape.role === 'rejected'),
    )
    .map((overlay) => {
      const first = overlays.filter(({ shown, section }) => shown && section === overlay.section).slice(0, 1);
      return sectionScene({
        ...sheetOf(context),
        sectionId: overlay.section,
        title: titled(overlay.title),
        overlays: [overlay, ...first],
      });
    });
  const charts = analysis.result.figures
    .filter((figure) => figure.kind === 'chart')
    .map((chart) =>
      chartScene(
        { ...chart, title: titled(chart.title) },
        context.request.system,
        context.figureWidth,
        CHART_HEIGHT,
      ),
    );
  return [...sections, ...charts].map((scene) => context.figure(scene));
}

function sheetOf({
  project,
  request,
  figureWidth,
}: Context): Pick<SectionFigure, 'project' | 'system' | 'width' | 'mostHeight'> {
  return { project, system: request.system, width: figureWidth, mostHeight: FIGURE_HEIGHT };
}
