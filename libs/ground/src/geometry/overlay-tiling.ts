import { between, type Point, segmentsOf } from '@berm/drawing';
import type { Frame } from './frame.ts';
import { type Edge, mergeStrips, type Strip, type Tiling } from './tiling.ts';

/** Thinner than this, a cell or a strip is the noise of arithmetic. Metres. */
const SLIVER = 1e-6;

/** Something that is built in the ground, or dug out of it. */
export interface Patch {
  /** In the tiling's frame. It must not cross itself. */
  readonly polygon: readonly Point[];
  /** Left out, the ground is removed. */
  readonly material?: string;
  /** It goes only where there is nothing, or only where there is ground. */
  readonly only?: 'space' | 'ground';
}

/** The same ground in another frame. */
export function reframeTiling({ frame, strips }: Tiling, to: Frame): Tiling {
  const x = (old: number): number => to.localX(frame.worldX(old));
  const lift = frame.originY - to.originY;
  const isTurned = frame.sign !== to.sign;
  const moved = strips.map(({ left, right, materials, levels }): Strip => ({
    left: x(isTurned ? right : left),
    right: x(isTurned ? left : right),
    materials,
    levels: levels.map((edge) => ({
      left: lift + (isTurned ? edge.right : edge.left),
      right: lift + (isTurned ? edge.left : edge.right),
    })),
  }));
  return { frame: to, strips: isTurned ? moved.reverse() : moved };
}

/** The ground with a patch laid over it. Whatever is left hanging stands on `voidMaterial`. */
export function overlayTiling({ frame, strips }: Tiling, patch: Patch, voidMaterial: string): Tiling {
  const xs = patch.polygon.map(([x]) => x).sort((a, b) => a - b);
  const sides = segmentsOf(patch.polygon, true).filter(([a, b]) => Math.abs(a[0] - b[0]) > SLIVER);
  const laid = strips.flatMap((strip) => {
    if (strip.right <= xs[0]! || strip.left >= xs.at(-1)!) return strip;
    return partsOf(strip, xs).flatMap((part) => {
      const middle = (part.left + part.right) / 2;
      const over = sides.filter(([a, b]) => a[0] < middle !== b[0] < middle);
      const edgesOn = ({ left, right }: Strip): Edge[] =>
        over.map((side) => ({ left: levelOn(side, left), right: levelOn(side, right) }));
      const cuts = edgesOn(part).flatMap((edge) =>
        part.levels.flatMap((level) => crossingOf(edge, level, part)),
      );
      return partsOf(
        part,
        cuts.sort((a, b) => a - b),
      ).map((piece) => restack(piece, edgesOn(piece), patch, voidMaterial));
    });
  });
  return { frame, strips: mergeStrips(laid.filter(({ materials }) => materials.length > 0)) };
}

function levelOn([a, b]: readonly [Point, Point], x: number): number {
  return between(a, b, (x - a[0]) / (b[0] - a[0]))[1];
}

function crossingOf(a: Edge, b: Edge, { left, right }: Strip): number[] {
  const [before, after] = [a.left - b.left, a.right - b.right];
  return before * after < 0 ? [left + ((right - left) * before) / (before - after)] : [];
}

/** A strip cut at each of some values of x, which are in order. */
function partsOf(strip: Strip, xs: readonly number[]): Strip[] {
  const cuts = [strip.left];
  for (const x of xs) if (x > cuts.at(-1)! + SLIVER && x < strip.right - SLIVER) cuts.push(x);
  if (cuts.length === 1) return [strip];
  const at = ({ left, right }: Edge, x: number): number =>
    left + ((right - left) * (x - strip.left)) / (strip.right - strip.left);
  return cuts.map((left, index) => {
    const right = cuts[index + 1] ?? strip.right;
    const levels = strip.levels.map((edge) => ({ left: at(edge, left), right: at(edge, right) }));
    return { left, right, materials: strip.materials, levels };
  });
}

/** No edge crosses another within the strip, so each cell is wholly in the patch or out of it. */
function restack(strip: Strip, edges: readonly Edge[], patch: Patch, voidMaterial: string): Strip {
  const middleOf = ({ left, right }: Edge): number => (left + right) / 2;
  const base = middleOf(strip.levels.at(-1)!);
  const all = [...strip.levels, ...edges.filter((edge) => middleOf(edge) > base)];
  const [first, ...lower] = all.sort((a, b) => middleOf(b) - middleOf(a));
  const materials: string[] = [];
  let levels = [first!];
  for (const under of lower) {
    const top = middleOf(levels.at(-1)!);
    if (top - middleOf(under) < SLIVER) continue;
    const y = (top + middleOf(under)) / 2;
    const ground = strip.materials[strip.levels.findIndex((level) => middleOf(level) < y) - 1];
    const isInPatch = edges.filter((edge) => middleOf(edge) > y).length % 2 === 1;
    const material =
      isInPatch && (!patch.only || (patch.only === 'space') === (ground === undefined))
        ? patch.material
        : ground;
    if (material === undefined && materials.length === 0) levels = [under];
    else if ((material ?? voidMaterial) === materials.at(-1)) levels[levels.length - 1] = under;
    else {
      materials.push(material ?? voidMaterial);
      levels.push(under);
    }
  }
  return { ...strip, materials, levels };
}
