import { between, type Point } from '@berm/drawing';
import { type Action, momentAbout } from './actions.ts';

/** Which of its two factors each action takes. Whether an action helps depends on the check, so several are tried. */
export interface Arrangement {
  readonly isHeavy: boolean;
  /** The thrusts and the water at their least, and the tiebacks at their greatest. */
  readonly isSlack: boolean;
  /** The sources of the loads that take their greater factor. */
  readonly raised: ReadonlySet<string>;
  /** What tells it from the others of its combination. */
  readonly labels: readonly string[];
}

type Goal = (action: Action) => number;

/** A usual coefficient of friction, to judge whether a leaning load helps a wall to slide. */
const FRICTION = 0.5;

export function factorIn(
  { isHeavy, isSlack, raised }: Arrangement,
  { role, source, factors }: Pick<Action, 'role' | 'source' | 'factors'>,
): number {
  switch (role) {
    case 'weight':
    case 'inertia':
      return isHeavy ? factors.unfavourable : factors.favourable;
    case 'load':
      return raised.has(source!) ? factors.unfavourable : factors.favourable;
    case 'tieback':
      return isSlack ? factors.unfavourable : factors.favourable;
    default:
      return isSlack ? factors.favourable : factors.unfavourable;
  }
}

/**
 * The arrangements that are worst for overturning, for sliding, for the load on the base, and for its eccentricity
 * either way. `actions` are those on the whole wall. Arrangements that come to the same factors are given once.
 */
export function arrangementsOf(
  actions: readonly Action[],
  [toe, heel]: readonly [Point, Point],
): Arrangement[] {
  const middle = between(toe, heel);
  const overturns: Goal = (action) => momentAbout(action, toe);
  const slides: Goal = ({ outward, downward }) => outward - FRICTION * downward;
  const bears: Goal = ({ outward, downward, couple = 0 }) => Math.max(outward, downward, couple);
  const tips: Goal = (action) => momentAbout(action, middle);
  const trials: [isHeavy: boolean, isSlack: boolean, goal: Goal][] = [
    [false, false, overturns],
    [false, false, slides],
    [false, false, tips],
    [false, false, bears],
    [true, false, bears],
    [true, false, tips],
    [true, true, (action) => -tips(action)],
  ];

  const isOpen = ({ factors }: Action): boolean => factors.unfavourable !== factors.favourable;
  const loads = actions.filter((action) => action.role === 'load' && isOpen(action));
  const sources = [...new Set(loads.map(({ source }) => source!))];
  const weightsVary = actions.some((action) => action.role === 'weight' && isOpen(action));
  const found = new Map<string, Arrangement>();
  for (const [isHeavy, isSlack, goal] of trials) {
    const gainOf = (source: string): number =>
      loads.reduce((sum, load) => sum + (load.source === source ? goal(load) : 0), 0);
    const raised = new Set(sources.filter((source) => gainOf(source) > 0));
    const labels = [
      ...(weightsVary ? [isHeavy ? 'weights high' : 'weights low'] : []),
      ...(sources.length > 0
        ? [
            `${raised.size === 0 ? 'least' : raised.size === sources.length ? 'most' : 'some'} load on the wall`,
          ]
        : []),
      ...(isSlack ? ['least thrust'] : []),
    ];
    const arrangement = { isHeavy, isSlack, raised, labels };
    const key = actions.map((action) => factorIn(arrangement, action)).join();
    if (found.has(key)) continue;
    const namesakes = [...found.values()].filter(
      (other) => other.labels.join().startsWith(labels.join()) && other.isSlack === isSlack,
    );
    found.set(
      key,
      namesakes.length > 0
        ? { ...arrangement, labels: [...labels, `choice ${namesakes.length + 1}`] }
        : arrangement,
    );
  }
  return [...found.values()];
}
