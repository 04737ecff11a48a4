import type { Point } from '@berm/drawing';
import { anchorageOf, type BarRun, type ConcreteRules, type Face, lapLength } from '@berm/structures';
import type { LoadedWall } from '../forces/loaded-wall.ts';
import { undersideAt } from '../geometry/wall-geometry.ts';
import { keyLeg } from './key-and-shelf.ts';
import { BOTTOM_LAYER } from './stem.ts';
import type { DesignedMember } from './wall-member.ts';

/** The least leg after a bend, in diameters. */
const LEAST_LEG = 12;
/** A stem is poured on starters unless they would reach within this many metres of where its bars end. */
const WORTH_LAPPING = 1;

export interface BarShape {
  readonly name?: string;
  readonly shape: string;
  readonly points: readonly Point[];
}

/** The centre lines of the bars of one run that lies in the plane of the section. `isMain` is for the first on its face. */
export function barShapes(
  wall: LoadedWall,
  designed: DesignedMember,
  face: Face,
  run: BarRun,
  isMain: boolean,
  rules: ConcreteRules,
): BarShape[] {
  const { toe, heel, stem, key, shelf } = wall.geometry;
  const { foot, frontAt, backAt } = stem!;
  const { member, names } = designed;
  const inset = rules.cover + run.diameter / 2;
  const anchorage = anchorageOf(run, face, member, rules);
  const [isRooted, isWhole] = [run.from <= 0, run.to >= member.length];
  /** The leg that completes an anchorage, as far as there is room for it. */
  const legAfter = (straight: number, room: number): number =>
    Math.max(0, Math.min(room, Math.max(anchorage - straight, LEAST_LEG * run.diameter)));
  const shaped = (points: readonly Point[], name?: string): BarShape => ({
    name,
    points,
    shape: ['Straight', 'L', 'U'][points.length - 2] ?? 'Bent',
  });

  if (names.id === 'stem' || names.id === 'counterfort') {
    const isBack = face === 'positive';
    const behind = (level: number): number =>
      names.id === 'counterfort' ? (heel[0] * level) / foot : backAt(level);
    const on = (level: number): Point => [isBack ? behind(level) - inset : frontAt(level) + inset, level];
    const top = on(isWhole ? -inset : foot + run.to);
    const hook: Point[] = isWhole
      ? [[isBack ? frontAt(top[1]) + inset : backAt(top[1]) - inset, top[1]]]
      : [];
    if (!isRooted) return [shaped([on(foot + run.from), top, ...hook])];

    const [x] = on(foot);
    const bend = undersideAt(wall.geometry, x)[1] + inset + BOTTOM_LAYER;
    const leg = legAfter(foot - bend, isBack ? x - toe[0] - inset : heel[0] - x - inset);
    const isSloping = Math.abs(top[0] - x) > 1e-6;
    const root: Point[] = [[isBack ? x - leg : x + leg, bend], [x, bend], ...(isSloping ? [on(foot)] : [])];
    const lap = lapLength(run.diameter, anchorage);
    if (!isMain || names.id === 'counterfort' || run.to < lap + WORTH_LAPPING)
      return [shaped([...root, top, ...hook])];
    return [shaped([...root, on(foot + lap)], 'starters'), shaped([on(foot), top, ...hook])];
  }

  if (names.id === 'base') {
    const level = (x: number, isBottom: boolean): Point => [
      x,
      isBottom ? undersideAt(wall.geometry, x)[1] + inset : foot - inset,
    ];
    const [from, to] = [Math.max(inset, run.from) + toe[0], Math.min(member.length - inset, run.to) + toe[0]];
    const isBottom = face === 'positive';
    return [
      shaped([
        ...(isRooted ? [level(from, !isBottom)] : []),
        level(from, isBottom),
        level(to, isBottom),
        ...(isWhole ? [level(to, !isBottom)] : []),
      ]),
    ];
  }

  if (names.id === 'key') {
    if (face === 'negative') return [];
    const [[front, root], [, tip], [back]] = key!;
    const top = foot - inset - BOTTOM_LAYER;
    const way = front - toe[0] >= heel[0] - back ? -1 : 1;
    const leg = anchorage > top - root ? way * legAfter(top - root, keyLeg(wall, rules.cover)) : 0;
    const bottom = Math.max(tip + inset, root - run.to);
    const side = (x: number): Point[] => [
      ...(leg === 0 ? [] : [[x + leg, top] as const]),
      [x, top],
      [x, bottom],
    ];
    return [shaped([...side(front + inset), ...side(back - inset).reverse()])];
  }

  const level = face === 'negative' ? shelf!.top - inset : shelf!.bottom + inset;
  const [start, end] = [
    isRooted ? frontAt(level) + inset + BOTTOM_LAYER : shelf!.root + run.from,
    Math.min(shelf!.tip - inset, shelf!.root + run.to),
  ];
  const down: Point[] = isRooted ? [[start, level - legAfter(shelf!.root - start, level - foot)]] : [];
  return [
    shaped([
      ...down,
      [start, level],
      [end, level],
      ...(isWhole ? [[end, shelf!.top + shelf!.bottom - level] as const] : []),
    ]),
  ];
}
