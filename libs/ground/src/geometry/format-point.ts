import type { Point } from '@berm/drawing';
import { roundTo } from '@berm/numerics';

export function formatPoint([x, y]: Point): string {
  return `(${roundTo(x, 3)}, ${roundTo(y, 3)})`;
}
