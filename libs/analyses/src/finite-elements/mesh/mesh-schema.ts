import { choice, collection, described, group, measure, pointList, switchable } from '@berm/fields';
import { switchedOn } from '@berm/ground';
import type * as z from 'zod';

export const MESH_LIMITS = { nodes: 60_000, drawnLines: 100, pointsPerLine: 500 } as const;

/** The size of elements, as a multiple of the usual one. */
export const DENSITIES = { coarse: 1.5, medium: 1, fine: 0.6 } as const;

const refinement = group(
  { title: 'Refinement', description: 'Smaller elements round a point or along a line.' },
  {
    ...described,
    points: pointList({ title: 'Point or line' }).default([]),
    size: measure({ title: 'Element size', quantity: 'length', min: 0.005, max: 1e4 }).default(0.5),
    reach: measure({
      title: 'Reach',
      description: 'Elements keep that size for this distance, and grow beyond it.',
      quantity: 'length',
      min: 0,
      max: 1e5,
    }).default(0),
    ...switchable,
  },
);

export const meshSchema = group(
  { title: 'Mesh' },
  {
    density: choice({ title: 'Density' }, { coarse: 'Coarse', medium: 'Medium', fine: 'Fine' }).default(
      'medium',
    ),
    size: measure({
      title: 'Element size',
      whenEmpty: 'From the density',
      description: 'Where the mesh matters. Elements grow away from there.',
      quantity: 'length',
      min: 0.005,
      max: 1e4,
      advanced: true,
    }).optional(),
    refinements: collection({ title: 'Local refinement', advanced: true }, refinement).default({}),
  },
);

export type MeshOptions = z.output<typeof meshSchema>;

export function meshInUse(mesh: MeshOptions): MeshOptions {
  return { ...mesh, refinements: switchedOn(mesh.refinements) };
}
