import { ANALYSIS_KINDS } from '@berm/analyses';
import { type Check, CODE_FACTORS } from '@berm/analysis';
import { formatUtilisation, structuresLeftOut, valuesOf, withCodeNames } from '@berm/presentation';
import { formatMeasure } from '@berm/units';
import { type Block, heading, paragraph, type Text } from '../document.ts';
import type { Context, Reported } from './context.ts';
import { explanationsOf, listEntity } from './list-fields.ts';
import { furtherFigures, mainFigures } from './result-figures.ts';
import { messageBlock, outcomeOf, resultGrid, symbolRuns, verdictOf } from './result-grids.ts';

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
      'Working',
      tables.filter(({ isWorking }) => isWorking).map((table) => resultGrid(context, table)),
    ),
    ...part(
      'Checks',
      result.checks.flatMap((check) => checkBlocks(context, check)),
    ),
  ];
  return [
    heading(1, name, true),
    paragraph([{ text: `${kind.title}, by engine ${result.engineVersion}.  ` }, outcomeOf(result)]),
    ...[...result.messages, ...structuresLeftOut(project, id)].map((message) =>
      messageBlock(context, message),
    ),
    ...(has('analyses') ? main : []),
    ...(has('diagrams') ? part('Further figures', furtherFigures(context, analysis)) : []),
    ...(has('tables')
      ? part(
          'Tables',
          tables
            .filter(({ isWorking }) => !isWorking || !has('analyses'))
            .map((table) => resultGrid(context, table)),
        )
      : []),
  ];
}

function checkBlocks({ project, request: { system } }: Context, check: Check): Block[] {
  const { formula, inputs } = check.working;
  const symbols = inputs.map(({ symbol }) => symbol);
  const shown = (value: number): string => formatMeasure(value, check.quantity, system);
  const source = [
    check.clause && `Clause: ${check.clause}.`,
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
