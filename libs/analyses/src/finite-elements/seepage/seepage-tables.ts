import { numberColumn, type Table, tabulate, textColumn } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import type { Material } from '@berm/ground';
import { measuredColumn } from '../../measured-column.ts';
import { thinned } from './contours.ts';
import { hasPermeabilities } from './permeabilities.ts';
import { BOUNDARY_TITLES } from './seepage-works.ts';
import type { SeepageSolution } from './solve-seepage.ts';
import { waterLine } from './water-line.ts';

const TABULATED_WITHIN = 0.02;

export function seepageTables(solution: SeepageSolution): Table[] {
  const { frame } = solution.mesh;
  const line = thinned(waterLine(solution), TABULATED_WITHIN).map((point) => frame.world(...point));
  return [
    ...(hasPermeabilities(solution.input.ground) ? [flowTable(solution), soilTable(solution)] : []),
    tabulate<Point>('water-line', 'Ponds and phreatic line', frame.sign > 0 ? line : line.toReversed(), [
      numberColumn('x', 'x', 'length', 2, ([x]) => x),
      numberColumn('y', 'Level', 'length', 2, ([, y]) => y),
    ]),
  ];
}

/** A node where two stretches meet counts with the one that was drawn, or else with the one that holds its head. */
function flowTable({ conditions, inflows, input, mesh }: SeepageSolution): Table {
  const counted = new Set<number>();
  const rows = conditions.openings
    .flatMap(({ boundary: id, title, sides, fed }) => {
      const kind = id === undefined ? undefined : input.options.boundaries[id]!.kind;
      const rank = kind ? 0 : title === 'Open ground' ? 2 : 1;
      return kind === 'no-flow' ? [] : { title: kind ? BOUNDARY_TITLES[kind] : title, rank, sides, fed };
    })
    .sort((a, b) => a.rank - b.rank || (a.title < b.title ? -1 : Number(a.title > b.title)))
    .map(({ title, sides, fed }) => {
      const all = [...new Set(sides.flatMap(({ nodes }) => nodes))];
      const reaction = (node: number): number =>
        counted.has(node) ? 0 : inflows[node]! - conditions.inflow[node]!;
      const flows = all.map((node) => reaction(node) + (fed.get(node) ?? 0));
      for (const node of all) counted.add(node);
      const xs = Float64Array.from(all, (node) => mesh.frame.worldX(mesh.x[node]!)).sort();
      const total = (sign: number): number => flows.reduce((sum, flow) => sum + Math.max(0, sign * flow), 0);
      return { title, from: xs[0], to: xs.at(-1), inflow: total(1), outflow: total(-1) };
    });
  return tabulate('flows', 'Flow through the boundaries', rows, [
    textColumn('boundary', 'Boundary', ({ title }) => title),
    numberColumn('from', 'From x', 'length', 2, ({ from }) => from),
    numberColumn('to', 'To x', 'length', 2, ({ to }) => to),
    measuredColumn('inflow', 'In', 'discharge', 2, ({ inflow }) => inflow),
    measuredColumn('outflow', 'Out', 'discharge', 2, ({ outflow }) => outflow),
  ]);
}

function soilTable({ input }: SeepageSolution): Table {
  return tabulate<[string, Material]>(
    'permeabilities',
    'Permeabilities',
    sortedEntries(input.ground.materials),
    [
      textColumn('material', 'Material', ([id]) => ({ entity: ['materials', id] })),
      measuredColumn('along', 'Along the bedding', 'permeability', 2, ([, { permeability }]) => permeability),
      measuredColumn(
        'across',
        'Across it',
        'permeability',
        2,
        ([, { permeability, permeabilityAnisotropy }]) =>
          permeability && permeability * (permeabilityAnisotropy?.ratio ?? 1),
      ),
      numberColumn('dip', 'Dip', 'angle', 1, ([, { permeabilityAnisotropy }]) => permeabilityAnisotropy?.dip),
      textColumn('remark', 'Remark', ([, { permeability }]) =>
        permeability === undefined ? 'Impervious' : null,
      ),
    ],
  );
}
