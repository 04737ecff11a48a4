import { numberColumn, type Table, tabulate, textColumn } from '@berm/analysis';
import type { Station } from '@berm/structures';
import type { ConcreteDesign } from '../members/design-members.ts';

/** The forces where the stem, the toe and the heel meet, case by case, since an envelope cannot be checked by hand. */
export function rootForceTables(concrete: ConcreteDesign | undefined): Table[] {
  if (!concrete || concrete.ties.length > 0) return [];
  const roots = (['Stem', 'Toe', 'Heel'] as const).flatMap((part) =>
    concrete.members.flatMap(({ member }) => {
      const station = member.stations.filter((each) => each.part === part).at(part === 'Toe' ? -1 : 0);
      return station ? { part, station, titles: member.ultimateCases } : [];
    }),
  );
  const column = (
    { part, station, titles }: (typeof roots)[number],
    key: keyof Station['ultimate'][number],
    symbol: string,
  ): ReturnType<typeof numberColumn<string>> =>
    numberColumn<string>(
      `${part.toLowerCase()}-${key}`,
      `${part}, ${symbol}`,
      key === 'moment' ? 'momentPerLength' : 'forcePerLength',
      1,
      (title) => station.ultimate[titles.indexOf(title)]?.[key],
    );
  return [
    tabulate<string>('root-forces', 'Design forces where the stem, toe and heel meet', roots[0]!.titles, [
      textColumn('combination', 'Combination', (title) => title),
      column(roots[0]!, 'axial', 'N'),
      ...roots.flatMap((root) => [column(root, 'moment', 'M'), column(root, 'shear', 'V')]),
    ]),
  ];
}
