import type { Analysis } from '@berm/analyses';

const FAMILIES = [
  'Slopes',
  'Walls and culverts',
  'Reinforced soil',
  'Finite elements',
  'Rock',
  'Studies',
] as const;

const FAMILY_OF: Readonly<Record<Analysis['kind'], (typeof FAMILIES)[number]>> = {
  slope: 'Slopes',
  newmark: 'Slopes',
  'drainage-trenches': 'Slopes',
  'slope-3d': 'Slopes',
  'retaining-wall': 'Walls and culverts',
  'embedded-wall': 'Walls and culverts',
  culvert: 'Walls and culverts',
  'reinforced-slope': 'Reinforced soil',
  'reinforced-wall': 'Reinforced soil',
  seepage: 'Finite elements',
  'strength-reduction': 'Finite elements',
  'rock-plane': 'Rock',
  'rock-steps': 'Rock',
  'rock-blocks': 'Rock',
  'rock-wedge': 'Rock',
  'rock-joints': 'Rock',
  sweep: 'Studies',
  tornado: 'Studies',
  'goal-seek': 'Studies',
  'back-analysis': 'Studies',
  probability: 'Studies',
};

/** Sorts things under the headings by which people look for a kind of analysis. Empty headings are left out. */
export function byFamily<Item>(
  items: readonly Item[],
  kindOf: (item: Item) => Analysis['kind'],
): { heading: string; members: Item[] }[] {
  return FAMILIES.map((heading) => ({
    heading,
    members: items.filter((item) => FAMILY_OF[kindOf(item)] === heading),
  })).filter(({ members }) => members.length > 0);
}
