import { distance, leftToRight, type Point } from '@berm/drawing';
import { EditError, groundOf, supportRow } from '@berm/editing';
import Anchor from '@lucide/svelte/icons/anchor';
import ArrowDown from '@lucide/svelte/icons/arrow-down';
import ArrowDownToLine from '@lucide/svelte/icons/arrow-down-to-line';
import Rows3 from '@lucide/svelte/icons/rows-3';
import Triangle from '@lucide/svelte/icons/triangle';
import { created } from './ground-tools.ts';
import type { SupportKind, Tool, ToolSettings } from './tool.ts';

export const SUPPORT_KINDS: Readonly<Record<SupportKind, string>> = {
  anchor: 'Anchor',
  nail: 'Soil nail',
  geosynthetic: 'Geosynthetic',
  strip: 'Strip',
  pile: 'Pile',
};

export const stripLoad: Tool = {
  title: 'Strip load',
  icon: ArrowDownToLine,
  key: 'L',
  hints: ['Click where the load starts.', 'Click where it ends.'],
  takes: 2,
  settings: ['pressure'],
  build(points, { sectionPath, settings: { pressure } }) {
    const [from, to] = extentOf(points);
    return created([...sectionPath, 'loads'], { kind: 'strip', from, to, pressure });
  },
};

export const pointLoad: Tool = {
  title: 'Point load',
  icon: ArrowDown,
  hints: ['Click where the load acts.'],
  takes: 1,
  settings: ['force'],
  build: ([at], { sectionPath, settings }) =>
    created([...sectionPath, 'loads'], { kind: 'point', at, vertical: settings.force }),
};

export const fillLoad: Tool = {
  title: 'Fill load',
  icon: Triangle,
  hints: ['Draw the top of the fill.', 'Enter or a double click finishes.'],
  takes: 'line',
  settings: ['unitWeight'],
  build: (points, { sectionPath, settings: { unitWeight } }) =>
    created([...sectionPath, 'loads'], { kind: 'fill', points: leftToRight(points), unitWeight }),
};

export const support: Tool = {
  title: 'Support',
  icon: Anchor,
  key: 'A',
  hints: ['Click the head, at the face.', 'Click the tip, in the ground.'],
  takes: 2,
  settings: ['supportKind', 'capacity'],
  build: ([head, tip], { sectionPath, settings }) =>
    created([...sectionPath, 'supports'], newSupport(head!, tip!, settings)),
};

export const row: Tool = {
  title: 'Row of supports',
  icon: Rows3,
  hints: ['Click the first head.', 'Click the last head.'],
  takes: 2,
  settings: ['supportKind', 'capacity', 'count', 'length', 'inclination'],
  build([first, last], { section, sectionPath, settings }) {
    const edits = supportRow(groundOf(section), first!, last!, settings).flatMap(
      ({ head, tip }) => created([...sectionPath, 'supports'], newSupport(head, tip, settings)).edits,
    );
    return { edits, select: edits[0]!.path };
  },
};

export function extentOf(points: readonly Point[]): [number, number] {
  const [a, b] = points.map(([x]) => x) as [number, number];
  if (a === b) throw new EditError('Pick two points, one to the side of the other.');
  return a < b ? [a, b] : [b, a];
}

function newSupport(head: Point, tip: Point, { supportKind: kind, capacity }: ToolSettings): object {
  const placed = { kind, head, tip };
  switch (kind) {
    case 'anchor':
      return {
        ...placed,
        tensileCapacity: capacity,
        bondLength: Math.round((distance(head, tip) / 3) * 10) / 10,
      };
    case 'nail':
      return { ...placed, tensileCapacity: capacity };
    case 'strip':
      return { ...placed, tensileCapacity: capacity, width: 0.05 };
    case 'geosynthetic':
      return { ...placed, tensileStrength: capacity };
    case 'pile':
      return { ...placed, shearCapacity: capacity };
  }
}
