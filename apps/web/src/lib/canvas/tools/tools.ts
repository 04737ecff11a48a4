import type { ToolName } from '$lib/live/editor.ts';
import MousePointer from '@lucide/svelte/icons/mouse-pointer-2';
import Ruler from '@lucide/svelte/icons/ruler';
import Scaling from '@lucide/svelte/icons/scaling';
import { memberForce, memberPressure } from './culvert-tools.ts';
import { crack, ground, piezometric, region, split, water, weakLine } from './ground-tools.ts';
import { arc, circle, entry, exit, polyline } from './surface-tools.ts';
import type { Tool } from './tool.ts';
import { fillLoad, pointLoad, row, stripLoad, support } from './works-tools.ts';

export const TOOLS: Readonly<Record<ToolName, Tool>> = {
  select: { title: 'Select', icon: MousePointer, key: 'V', hints: [], takes: 0 },
  region,
  split,
  ground,
  water,
  piezometric,
  'weak-line': weakLine,
  crack,
  'strip-load': stripLoad,
  'point-load': pointLoad,
  'fill-load': fillLoad,
  'member-force': memberForce,
  'member-pressure': memberPressure,
  support,
  'support-row': row,
  circle,
  arc,
  polyline,
  entry,
  exit,
  measure: {
    title: 'Measure',
    icon: Ruler,
    key: 'M',
    hints: ['Click the first point.', 'Click the second point.', 'Click to measure again.'],
    takes: 2,
  },
  'scale-image': {
    title: 'Scale the image from two points',
    icon: Scaling,
    hints: [
      'Click a point of the image whose position you know.',
      'Click a second, at a known distance from it.',
    ],
    takes: 2,
  },
};
