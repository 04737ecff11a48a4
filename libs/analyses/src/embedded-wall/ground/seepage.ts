import { type Column, type Ground, strataBetween } from '@berm/ground';

/** Steady flow down one side of a wall and up the other, along the wall. */
export interface Seepage {
  /** The head behind less that in front. */
  readonly head: number;
  /** The saturated lengths of soil above the toe. */
  readonly behind: number;
  readonly front: number;
  /** The excess head that is left at the toe. */
  readonly atToe: number;
  /** The head that is lost in a metre of a soil. */
  gradientIn(material: string): number;
}

/** The head is shared by thickness over permeability if every soil on the path has one, and otherwise by thickness. */
export function seepageRound(
  behind: Column,
  front: Column,
  toe: number,
  { materials }: Ground,
): Seepage | undefined {
  const head = behind.waterLevel - Math.max(front.waterLevel, toe);
  if (!(behind.waterLevel > toe) || Math.abs(head) < 1e-6) return undefined;
  const [down, up] = [behind, front].map((column) =>
    strataBetween(column, column.waterLevel, toe).filter(({ isSubmerged }) => isSubmerged),
  ) as [ReturnType<typeof strataBetween>, ReturnType<typeof strataBetween>];
  const isGraded = [...down, ...up].every(({ material }) => materials[material]!.permeability !== undefined);
  const resistivity = (material: string): number =>
    isGraded ? 1 / (materials[material]!.permeability ?? Infinity) : 1;
  const sum = (strata: typeof down, weight: (material: string) => number): number =>
    strata.reduce((total, { top, bottom, material }) => total + (top - bottom) * weight(material), 0);
  const flow = head / (sum(down, resistivity) + sum(up, resistivity));
  if (!Number.isFinite(flow)) return undefined;
  return {
    head,
    behind: sum(down, () => 1),
    front: sum(up, () => 1),
    atToe: flow * sum(up, resistivity),
    gradientIn: (material) => flow * resistivity(material),
  };
}
