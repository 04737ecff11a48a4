type Move = (point: number[]) => number[];

const POINT_KEYS = [
  'center',
  'at',
  'head',
  'tip',
  'toe',
  'enclose',
  'momentAxis',
  'pole',
  'through',
  'from',
  'to',
];
const OTHER_WAY = { left: 'right', right: 'left' };

/** The same project facing the other way. */
export function mirrored<File>(file: File): File {
  return moved(file, ([x, y]) => [-x, y], true) as File;
}

/** The same project at another place on the survey grid. */
export function shifted<File>(file: File, dx: number, dy: number): File {
  return moved(file, ([x, y]) => [x + dx, y + dy], false) as File;
}

function moved(value: unknown, move: Move, flips: boolean): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const record = value as Record<string, never>;
  const isHorizontal = record.direction === 'horizontal';
  const entries = Object.entries(record).map(([key, child]: [string, never]) => {
    const isList = Array.isArray(child);
    if (key === 'polygon' || key === 'points') return [key, (child as number[][]).map(move)];
    if (isList && POINT_KEYS.includes(key)) return [key, move(child)];
    if (isList && (key === 'entry' || key === 'exit')) {
      return [key, (child as number[]).map((x) => move([x, 0])[0]).sort((a, b) => a - b)];
    }
    if (key === 'from' || key === 'to') return [key, 'count' in record ? child : move([child, 0])[0]];
    if (key === 'datum' || key === 'lowestLevel' || key === 'level') return [key, move([0, child])[1]];
    if (flips && (key === 'direction' || key === 'retains')) return [key, OTHER_WAY[child] ?? child];
    if (flips && (key === 'horizontal' || (isHorizontal && /^(pressure|force)/.test(key))))
      return [key, -child];
    return [key, moved(child, move, flips)];
  });
  const result = Object.fromEntries(entries);
  if (!flips || !(result.from > result.to) || 'count' in record) return result;
  const { from, to, pressure, pressureEnd } = result;
  const swapped = pressureEnd !== undefined && { pressure: pressureEnd, pressureEnd: pressure };
  return { ...result, from: to, to: from, ...swapped };
}
