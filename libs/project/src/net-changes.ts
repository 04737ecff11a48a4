import { type Path, valueAt } from '@berm/fields';
import { applyChanges, type Change, diff } from './changes.ts';

/** The changes that take a model back over some that were made to it. */
export function reversed(changes: readonly Change[]): Change[] {
  return changes.toReversed().map(({ path, before, after }) => ({ path, before: after, after: before }));
}

/** What two runs of changes, one after the other, come to. Neither may hold a change inside another of its own. */
export function netChanges(earlier: readonly Change[], later: readonly Change[]): Change[] {
  let net = [...earlier];
  for (const change of later) {
    const { path } = change;
    const holder = net.find((each) => isWithin(path, each.path));
    const related = holder ? [holder] : net.filter((each) => isWithin(each.path, path));
    const merged = holder
      ? { ...holder, after: applyChanges(holder.after, relativeTo(holder.path, [change])) }
      : { ...change, before: applyChanges(change.before, relativeTo(path, reversed(related))) };
    const parts = diff(merged.before ?? undefined, merged.after ?? undefined, merged.path);
    net = [...net.filter((each) => !related.includes(each)), ...parts];
  }
  return net;
}

/** The value at `path` before and after a change at or above it. Null is no value. */
export function changeAt(path: Path, change: Change): Change {
  const rest = path.slice(change.path.length);
  return { path, before: valueAt(change.before, rest) ?? null, after: valueAt(change.after, rest) ?? null };
}

/** Whether `path` is `outer` or lies under it. */
export function isWithin(path: Path, outer: Path): boolean {
  return outer.length <= path.length && outer.every((key, depth) => key === path[depth]);
}

/** Changes that lie under `outer`, as changes of the value there. */
export function relativeTo(outer: Path, changes: readonly Change[]): Change[] {
  return changes.map((change) => ({ ...change, path: change.path.slice(outer.length) }));
}
