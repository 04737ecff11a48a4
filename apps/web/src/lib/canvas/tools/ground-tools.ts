import { starterMaterial } from '$lib/outline/starters.ts';
import { randomId } from '@berm/document';
import { leftToRight } from '@berm/drawing';
import { cutAndFill, type Edit, inRegions, splitRegions } from '@berm/editing';
import { entityOf, isRecord, type Path, valueAt } from '@berm/fields';
import { freeName } from '@berm/presentation';
import Gauge from '@lucide/svelte/icons/gauge';
import Mountain from '@lucide/svelte/icons/mountain';
import Pentagon from '@lucide/svelte/icons/pentagon';
import Scissors from '@lucide/svelte/icons/scissors';
import Slash from '@lucide/svelte/icons/slash';
import Waves from '@lucide/svelte/icons/waves';
import Zap from '@lucide/svelte/icons/zap';
import type { Outcome, Tool, ToolContext } from './tool.ts';

const FINISH = 'Enter or a double click finishes.';

export const region: Tool = {
  title: 'Draw a region',
  icon: Pentagon,
  key: 'R',
  hints: ['Click the region’s corners.', 'Click the next corner. The first one, or Enter, closes it.'],
  takes: 'polygon',
  settings: ['material'],
  build: (polygon, context) =>
    withMaterial(context, (material) => created([...context.sectionPath, 'regions'], { material, polygon })),
};

export const split: Tool = {
  title: 'Split by a layer line',
  icon: Scissors,
  key: 'S',
  hints: ['Draw the top of the new layer across the ground.', FINISH],
  takes: 'line',
  settings: ['material'],
  build: (line, context) =>
    withMaterial(context, (material) => ({
      edits: inRegions(context.sectionPath, splitRegions(context.section.regions, line, material, randomId)),
    })),
};

export const ground: Tool = {
  title: 'Cut or fill to a ground line',
  icon: Mountain,
  key: 'G',
  hints: ['Draw the new ground. Soil above it is cut, and space below it is filled.', FINISH],
  takes: 'line',
  settings: ['material'],
  build: (line, context) =>
    withMaterial(context, (material) => ({
      edits: inRegions(context.sectionPath, cutAndFill(context.section.regions, line, material, randomId)),
    })),
};

export const weakLine: Tool = {
  title: 'Weak line',
  icon: Slash,
  hints: ['Draw the seam.', FINISH],
  takes: 'line',
  settings: ['material'],
  build: (points, context) =>
    withMaterial(context, (material) =>
      created([...context.sectionPath, 'weakLines'], { material, points: leftToRight(points) }),
    ),
};

export const water: Tool = {
  title: 'Water table',
  icon: Waves,
  key: 'W',
  hints: ['Draw the water table from one side to the other.', FINISH],
  takes: 'line',
  build(points, { sectionPath }) {
    const select = [...sectionPath, 'waterTable'];
    const edits = [
      { path: [...select, 'points'], value: leftToRight(points) },
      { path: [...select, 'enabled'], value: undefined },
    ];
    return { edits, select };
  },
};

export const piezometric: Tool = {
  title: 'Piezometric line',
  icon: Gauge,
  hints: ['Draw the piezometric line of one material.', FINISH],
  takes: 'line',
  settings: ['material'],
  build: (points, context) =>
    withMaterial(context, (material) =>
      created([...context.sectionPath, 'piezometricLines'], {
        materials: [material],
        points: leftToRight(points),
      }),
    ),
};

export const crack: Tool = {
  title: 'Tension crack',
  icon: Zap,
  hints: ['Draw the foot of the cracked zone.', FINISH],
  takes: 'line',
  build(points, { sectionPath }) {
    const select = [...sectionPath, 'tensionCrack'];
    const replaced = ['depth', 'angle', 'enabled'].map((key) => ({
      path: [...select, key],
      value: undefined,
    }));
    return { edits: [{ path: [...select, 'points'], value: leftToRight(points) }, ...replaced], select };
  },
};

export function created(collection: Path, value: unknown): Outcome {
  const select = [...collection, randomId()];
  return { edits: [{ path: select, value }], select };
}

/** Builds with the chosen material. A new one is created only if it comes to be used, and is selected to be filled in. */
function withMaterial(
  { file, project, settings }: ToolContext,
  build: (material: string) => Outcome,
): Outcome {
  if (entityOf(project.materials, settings.material)) return build(settings.material);

  const id = randomId();
  const outcome = build(id);
  const isUsed = outcome.edits.some(
    ({ value }) => isRecord(value) && (value.material === id || valueAt(value, ['materials', 0]) === id),
  );
  if (!isUsed) return outcome;
  const names = Object.entries(project.materials).map(([key, { name }]) => name ?? key);
  const soil: Edit = {
    path: ['materials', id],
    value: { name: freeName(names, 'New soil'), ...starterMaterial(file) },
  };
  return { edits: [soil, ...outcome.edits], select: soil.path };
}
