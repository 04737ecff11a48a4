import { error, type Message } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import { type Path, sortedEntries } from '@berm/fields';
import { intervalOf, roundTo } from '@berm/numerics';
import type { Section } from '../section/section-schema.ts';
import { formatPoint } from './format-point.ts';
import { Frame } from './frame.ts';
import { joinVertices } from './join-vertices.ts';
import { type RegionEdge, stackStrip, type TilingFault } from './stack-strip.ts';
import { mergeStrips, type Strip, type Tiling } from './tiling.ts';
import { MOST_CELLS } from './tolerances.ts';

const MOST_FAULTS = 20;

/** Cuts a section's regions into vertical strips, or says why they do not tile the ground. */
export function tileRegions(sectionId: string, section: Section): { tiling: Tiling } | { errors: Message[] } {
  const sectionPath = ['sections', sectionId];
  const regions = sortedEntries(section.regions);
  const refuse = (code: string, text: string): { errors: Message[] } => ({
    errors: [error(code, text, { path: sectionPath })],
  });
  if (regions.length === 0)
    return refuse('no-regions', `Section "${sectionId}" has no ground. Draw a region.`);

  const frame = frameAround(regions.flatMap(([, region]) => region.polygon));
  const rings = joinVertices(regions.map(([, region]) => region.polygon.map((point) => frame.local(point))));
  const sliced = rings && edgesByStrip(rings, regions);
  if (!sliced) {
    const text = `Section "${sectionId}" falls into more than ${MOST_CELLS} pieces. Thin out its vertices or layers.`;
    return refuse('too-intricate', text);
  }

  const strips: Strip[] = [];
  const faults = new Map<string, TilingFault>();
  const windings = new Map<string, boolean>();
  for (const [i, edges] of sliced.edges.entries()) {
    const stacked = stackStrip(sliced.xs[i]!, sliced.xs[i + 1]!, edges, windings);
    if ('levels' in stacked) strips.push(stacked);
    else if (faults.size < MOST_FAULTS && !faults.has(keyOf(stacked))) faults.set(keyOf(stacked), stacked);
  }
  if (faults.size > 0)
    return { errors: [...faults.values()].map((fault) => describe(fault, frame, sectionPath)) };

  const flat = regions.filter(([id]) => !windings.has(id));
  if (flat.length > 0) return { errors: flat.map(([id]) => withoutArea([...sectionPath, 'regions', id])) };

  const isFilled = (strip: Strip): boolean => strip.materials.length > 0;
  const spanned = strips.slice(strips.findIndex(isFilled), strips.findLastIndex(isFilled) + 1);
  const parted = spanned.find((strip, i) => !isFilled(strip) || (i > 0 && !touches(spanned[i - 1]!, strip)));
  if (parted) {
    const x = roundTo(frame.worldX(parted.left), 3);
    return refuse(
      'regions-apart',
      `The regions of section "${sectionId}" come apart at x = ${x}. Close the gap.`,
    );
  }
  return { tiling: { frame, strips: mergeStrips(spanned) } };
}

/** The origin is half way across, so that a mirrored section has exactly the mirrored coordinates. */
function frameAround(points: readonly Point[]): Frame {
  let [left, right, bottom] = [Infinity, -Infinity, Infinity];
  for (const [x, y] of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
  }
  return points.length > 0 ? new Frame((left + right) / 2, bottom) : new Frame(0, 0);
}

function edgesByStrip(
  rings: readonly (readonly Point[])[],
  regions: readonly [string, { material: string }][],
): { xs: Float64Array; edges: RegionEdge[][] } | undefined {
  const xs = Float64Array.from(new Set(rings.flat().map(([x]) => x + 0))).sort();
  const edges = Array.from({ length: Math.max(0, xs.length - 1) }, (): RegionEdge[] => []);
  let count = 0;
  for (const [index, ring] of rings.entries()) {
    const [region, { material }] = regions[index]!;
    for (const [corner, from] of ring.entries()) {
      const to = ring[(corner + 1) % ring.length]!;
      if (from[0] === to[0]) continue;
      const rightward = from[0] < to[0];
      const [[x0, y0], [x1, y1]] = rightward ? [from, to] : [to, from];
      const level = (x: number): number => (x === x1 ? y1 : y0 + ((y1 - y0) * (x - x0)) / (x1 - x0));
      for (let i = intervalOf(xs, x0); xs[i]! < x1; i++) {
        edges[i]!.push({ left: level(xs[i]!), right: level(xs[i + 1]!), region, material, rightward });
        if (++count > 2 * MOST_CELLS) return undefined;
      }
    }
  }
  return { xs, edges };
}

function touches(before: Strip, after: Strip): boolean {
  return (
    before.materials.length === 0 ||
    (before.levels[0]!.right >= after.levels.at(-1)!.left &&
      after.levels[0]!.left >= before.levels.at(-1)!.right)
  );
}

function keyOf({ kind, regions }: TilingFault): string {
  return JSON.stringify([kind, regions.toSorted()]);
}

function withoutArea(path: Path): Message {
  const text = `Region "${path.at(-1)}" has no area. Give it three corners that are not in line, or delete it.`;
  return error('region-without-area', text, { path });
}

function describe(
  { kind, regions: [first, second], at: local }: TilingFault,
  frame: Frame,
  section: Path,
): Message {
  const at = frame.world(...local);
  const place = { path: [...section, 'regions', first], related: [[...section, 'regions', second]], at };
  const near = `near ${formatPoint(at)}`;
  switch (kind) {
    case 'overlap':
      return error(
        'regions-overlap',
        `Regions "${first}" and "${second}" overlap ${near}. Move a corner so that they only touch.`,
        place,
      );
    case 'self-crossing':
      return error(
        'region-crosses-itself',
        `Region "${first}" crosses itself ${near}. Put its corners in order.`,
        place,
      );
    case 'gap':
      return error(
        'gap-in-ground',
        `There is a gap under region "${first}", above "${second}", ${near}. Close it: vertical slices cannot stand over a void or an overhang.`,
        place,
      );
  }
}
