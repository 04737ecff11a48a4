import {
  anchorageLength,
  type ConcreteRules,
  countIn,
  distributionBars,
  FACES,
  HOOK,
  lapLength,
  lengthOf,
  type ScheduledBar,
  SPACER_TIES,
  withLaps,
} from '@berm/structures';
import type { PileDesign } from '../checks/piles.ts';
import type { LoadedWall } from '../forces/loaded-wall.ts';
import { barShapes } from './bar-shapes.ts';
import type { Ties } from './counterforts.ts';
import type { ConcreteDesign } from './design-members.ts';
import type { DesignedMember } from './wall-member.ts';

export function counterfortCount({ options: { wall, length } }: LoadedWall): number {
  return 'counterforts' in wall && wall.counterforts ? countIn(length, wall.counterforts.spacing) : 0;
}

export function pileCount({ options: { piles, length } }: LoadedWall): number {
  return piles ? piles.rows * countIn(length, piles.spacing) : 0;
}

/** Every bar in the whole length of the wall and its piles. */
export function wallBars(
  wall: LoadedWall,
  concrete: ConcreteDesign | undefined,
  piles: PileDesign | undefined,
): ScheduledBar[] {
  const inWall =
    concrete?.members.flatMap((member) => [
      ...mainBars(wall, member, concrete.rules),
      ...secondaryBars(wall, member, concrete),
    ]) ?? [];
  return [
    ...inWall,
    ...(concrete?.ties.map((ties) => hangers(wall, ties, concrete.rules)) ?? []),
    ...(piles ? pileBars(wall, piles) : []),
  ];
}

function alongWall({ options }: LoadedWall, diameter: number, rules: ConcreteRules): number {
  return withLaps(
    options.length - 2 * rules.cover,
    lapLength(diameter, anchorageLength(diameter, rules, true)),
  );
}

function mainBars(wall: LoadedWall, designed: DesignedMember, rules: ConcreteRules): ScheduledBar[] {
  const { member, names, design } = designed;
  const [first, last] = [member.stations[0]!.at, member.stations.at(-1)!.at];
  return FACES.flatMap((face) =>
    design.bars[face].flatMap((run, index): ScheduledBar[] => {
      const { diameter, spacing } = run;
      const title = [
        names.title,
        ...(names.id === 'key' ? [] : [names.faces[face]]),
        ...(index > 0 ? ['extra'] : []),
      ].join(', ');
      if (member.form === 'span') {
        const count = countIn(Math.min(last, run.to) - Math.max(first, run.from), spacing);
        return [
          {
            title,
            shape: 'Along the wall',
            diameter,
            spacing,
            count,
            length: alongWall(wall, diameter, rules),
          },
        ];
      }
      const count =
        member.form === 'beam'
          ? counterfortCount(wall) * Math.round(member.width / spacing)
          : countIn(wall.options.length, spacing);
      const lap = lapLength(diameter, anchorageLength(diameter, rules, false));
      return barShapes(wall, designed, face, run, index === 0, rules).map(({ name, shape, points }) => ({
        title: name ? `${title}, ${name}` : title,
        shape,
        diameter,
        spacing,
        count,
        length: withLaps(lengthOf(points), lap),
        points,
      }));
    }),
  );
}

/** Links, distribution bars, and the ties that hold two faces apart. */
function secondaryBars(
  wall: LoadedWall,
  { member, names, design }: DesignedMember,
  { rules, members }: ConcreteDesign,
): ScheduledBar[] {
  const { length } = wall.options;
  const depth = member.stations.reduce((sum, { outline }) => sum + outline.depth, 0) / member.stations.length;
  const across = (diameter: number): number => depth - 2 * rules.cover + 2 * HOOK * diameter;
  const bars: ScheduledBar[] = [];
  const { links } = design.bars;
  if (links) {
    const { diameter, spacing, legSpacing, from, to, angle } = links;
    const legs =
      member.form === 'beam'
        ? counterfortCount(wall) * Math.round(member.width / legSpacing)
        : countIn(length, legSpacing);
    const shape = angle === 90 ? 'Leg, of mean length' : `Leg at ${angle}°, of mean length`;
    bars.push({
      title: `${names.title}, links`,
      shape,
      diameter,
      spacing,
      count: legs * countIn(to - from, spacing),
      length: across(diameter) / Math.sin((angle * Math.PI) / 180),
    });
  }
  if (member.form !== 'slab') return bars;

  // Where bars span between counterforts, they are the distribution steel.
  const spanned = members.find(
    (other) =>
      other.names.id === (names.id === 'stem' ? 'stem-span' : names.id === 'base' ? 'heel-span' : ''),
  )?.member.stations;
  const covered = member.length - (spanned ? spanned.at(-1)!.at - spanned[0]!.at : 0);
  for (const face of covered > 1e-6 ? FACES : []) {
    const { diameter, spacing } = distributionBars(design.bars[face], rules, names.id === 'stem' ? depth : 0);
    const title = `${names.title}, ${names.faces[face]}, distribution`;
    bars.push({
      title,
      shape: 'Along the wall',
      diameter,
      spacing,
      count: countIn(covered, spacing) + 1,
      length: alongWall(wall, diameter, rules),
    });
  }
  if (names.id === 'stem' || names.id === 'base') {
    const { diameter, perSquareMetre } = SPACER_TIES;
    bars.push({
      title: `${names.title}, ties between the faces`,
      shape: 'Hooked',
      diameter,
      count: Math.ceil(perSquareMetre * member.length * length),
      length: across(diameter),
    });
  }
  return bars;
}

/** Hairpins, which reach from the far face of the slab an anchorage length into the counterfort. */
function hangers(wall: LoadedWall, { holds, diameter, spacing }: Ties, rules: ConcreteRules): ScheduledBar {
  const { stem, heel, toe } = wall.geometry;
  const [along, slab] =
    holds === 'stem'
      ? [-stem!.foot, stem!.backAt(stem!.foot) - stem!.frontAt(stem!.foot)]
      : [heel[0] - stem!.backAt(stem!.foot), stem!.foot - toe[1]];
  const length = 2 * (slab - rules.cover + anchorageLength(diameter, rules, false) + HOOK * diameter);
  return {
    title: `Counterfort, ties to the ${holds}`,
    shape: 'U',
    diameter,
    spacing,
    count: counterfortCount(wall) * countIn(along, spacing),
    length,
  };
}

function pileBars(
  wall: LoadedWall,
  { section: { cage }, group: { piles, rules } }: PileDesign,
): ScheduledBar[] {
  if (!cage || !rules) return [];
  const { count, diameter, tieDiameter, tieSpacing } = cage;
  const anchorage = anchorageLength(diameter, rules, false);
  const hoop = Math.PI * (piles.diameter - 2 * rules.cover + tieDiameter) + 2 * HOOK * tieDiameter;
  return [
    {
      title: 'Piles',
      shape: 'Straight',
      diameter,
      count: count * pileCount(wall),
      length: withLaps(piles.length + anchorage, lapLength(diameter, anchorage)),
    },
    {
      title: 'Piles, ties',
      shape: 'Hoop',
      diameter: tieDiameter,
      spacing: tieSpacing,
      count: countIn(piles.length, tieSpacing) * pileCount(wall),
      length: hoop,
    },
  ];
}
