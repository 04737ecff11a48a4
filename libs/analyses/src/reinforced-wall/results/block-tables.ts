import { governing, numberColumn, type Table, tabulate, textColumn, utilisationOf } from '@berm/analysis';
import type { BlockAnalysis } from '../analyse-block.ts';
import {
  BS_8006,
  type Divisor,
  divisorOf,
  isBs8006,
  type Resistance,
  RESISTANCES,
} from '../block-factors.ts';
import type { LayerTrial } from '../layer-checks.ts';
import type { WallLayer } from '../reinforced-block.ts';

export const LAYER_CHECKS = {
  rupture: 'Rupture',
  'pull-out': 'Pull-out',
  connection: 'Connection',
  wrap: 'Wrap',
};

/** For each layer, its governing trial of each check. */
export function trialsByLayer({ layers, internal }: BlockAnalysis): Partial<Record<string, LayerTrial>>[] {
  const rows = layers.map((): Partial<Record<string, LayerTrial>> => ({}));
  for (const trial of internal) {
    const row = rows[trial.layer.number - 1]!;
    row[trial.id] = governing([row[trial.id] ?? trial, trial]);
  }
  return rows;
}

export function layerTables(analysis: BlockAnalysis): Table[] {
  const rows = trialsByLayer(analysis);
  type Row = (typeof rows)[number];
  const [loaded, pulled] = [(row: Row) => row.rupture!.layer, (row: Row) => row['pull-out']!.layer];
  const number = numberColumn<Row>('layer', 'Layer', 'count', 0, (row) => loaded(row).number);
  return [
    tabulate<Row>('layers', 'Layout, and utilisation layer by layer', rows, [
      number,
      textColumn('product', 'Product', (row) => ({ entity: ['products', loaded(row).product] })),
      numberColumn('depth', 'Depth', 'length', 2, (row) => -loaded(row).level),
      numberColumn('length', 'Length', 'length', 2, (row) => loaded(row).to - loaded(row).from),
      numberColumn('returnLength', 'Return needed', 'length', 2, (row) => row.wrap?.effect),
      ...Object.entries(LAYER_CHECKS).map(([id, title]) =>
        numberColumn<Row>(id, title, 'utilisation', 3, (row) => row[id] && utilisationOf(row[id])),
      ),
    ]),
    tabulate<Row>('tensions', 'Tension in the layers, where rupture is nearest', rows, [
      number,
      numberColumn('spacing', 'Sv', 'length', 2, (row) => loaded(row).top - loaded(row).bottom),
      numberColumn('coefficient', 'K', 'ratio', 3, (row) => loaded(row).coefficient),
      numberColumn('vertical', 'σv', 'pressure', 1, (row) => loaded(row).vertical),
      numberColumn('shaking', 'Tdyn', 'forcePerLength', 2, (row) => loaded(row).shaking || undefined),
      numberColumn('tension', 'T', 'forcePerLength', 2, (row) => loaded(row).tension),
      numberColumn('strength', 'Tal', 'forcePerLength', 1, (row) => loaded(row).strength),
      numberColumn('factor', 'Tal / T', 'ratio', 2, (row) => row.rupture!.ratio),
      textColumn('combination', 'Combination', (row) => row.rupture!.caseTitle!),
    ]),
    tabulate<Row>('anchorages', 'Anchorage of the layers, where pull-out is nearest', rows, [
      number,
      numberColumn('active', 'La', 'length', 2, (row) => pulled(row).active),
      numberColumn('anchored', 'Le', 'length', 2, (row) => pulled(row).anchored),
      numberColumn('cover', 'σ′v', 'pressure', 1, (row) => pulled(row).cover),
      numberColumn('tension', 'T', 'forcePerLength', 2, (row) => pulled(row).tension),
      numberColumn('pullOut', 'Pr', 'forcePerLength', 1, (row) => pulled(row).pullOut),
      numberColumn('factor', 'Pr / T', 'ratio', 2, (row) => row['pull-out']!.ratio),
      textColumn('combination', 'Combination', (row) => row['pull-out']!.caseTitle!),
    ]),
  ];
}

/** Each factor on resistance that was used, and those on actions that BS 8006 adds. */
export function factorTable({ input, code }: BlockAnalysis): Table {
  type Row = Divisor & { title: string; design: string };
  const rows = new Map<string, Row>();
  for (const key of Object.keys(RESISTANCES) as Resistance[]) {
    for (const combination of key === 'overturning' ? code.overturning : code.stability)
      rows.set(`${combination.design} ${key}`, {
        ...divisorOf(input, code, combination, key),
        title: RESISTANCES[key],
        design: combination.design,
      });
  }
  const recalled = { design: 'Global', source: 'BS 8006. Recalled; confirm it before use' };
  const further: Row[] = [
    {
      ...recalled,
      title: 'Soil, water and permanent loads, unfavourable',
      value: BS_8006.permanent.unfavourable,
    },
    { ...recalled, title: 'Variable loads, unfavourable', value: BS_8006.variable },
    { ...recalled, title: 'Effective cohesion', value: BS_8006.cohesion },
  ];
  return tabulate<Row>(
    'block-factors',
    'Factors of the reinforced block',
    [...rows.values(), ...(isBs8006(input, code) ? further : [])],
    [
      textColumn('design', 'Under', (row) => row.design),
      textColumn('title', 'Factor on', (row) => row.title),
      numberColumn('value', 'Value', 'ratio', 3, (row) => row.value),
      textColumn('source', 'Source', (row) => row.source),
    ],
  );
}

/** With the face and the return of a wrap. */
export function materialLength(
  { input: { options } }: BlockAnalysis,
  { from, to, level }: WallLayer,
): number {
  const { facing, layers } = options;
  return to - from + (facing.kind === 'wrapped' ? Math.min(layers.spacing, -level) + facing.returnLength : 0);
}

export function quantityTable(analysis: BlockAnalysis): Table {
  const rows = [...new Set(analysis.layers.map(({ product }) => product))].map((id) => {
    const own = analysis.layers.filter(({ product }) => product === id);
    return {
      id,
      count: own.length,
      length: own.reduce((sum, layer) => sum + materialLength(analysis, layer), 0),
      element: analysis.input.library[id]!.element,
    };
  });
  return tabulate('quantities', 'Quantities for a metre of wall, without laps', rows, [
    textColumn('product', 'Product', ({ id }) => ({ entity: ['products', id] })),
    numberColumn('layers', 'Layers', 'count', 0, ({ count }) => count),
    numberColumn('area', 'Area', 'area', 2, ({ element, length }) => (element ? undefined : length)),
    numberColumn(
      'length',
      'Length',
      'length',
      2,
      ({ element, length }) => element && length / element.spacing,
    ),
  ]);
}
