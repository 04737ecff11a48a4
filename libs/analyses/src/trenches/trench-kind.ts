import { type AnalysisKind, error, valueMeta } from '@berm/analysis';
import { described, entityOf, group, measure, reference, switchable } from '@berm/fields';
import { type Material, physicalMaterial, undescribed } from '@berm/ground';
import * as z from 'zod';
import type { Model } from '../model.ts';

function depth(title: string, whenEmpty?: string): z.ZodNumber {
  return measure({ title, ...(whenEmpty && { whenEmpty }), quantity: 'length', min: 0.05, max: 1000 });
}

function grain(title: string): z.ZodNumber {
  return measure({ title, quantity: 'detail', above: 0, max: 1 });
}

const filter = group(
  {
    title: 'Filter',
    description: 'Sizes that 15 and 85 % of the grains pass.',
    whenEmpty: 'Not checked',
    advanced: true,
  },
  {
    soil15: grain('Soil d15'),
    soil85: grain('Soil d85'),
    fill15: grain('Fill D15'),
    fill85: grain('Fill D85'),
    holes: grain('Holes in the pipe').optional(),
  },
);

export const trenchSchema = group(
  {
    title: 'Drainage trenches',
    description: 'The spacing that brings a long, even slope to its required factor.',
  },
  {
    kind: z.literal('drainage-trenches'),
    ...described,
    material: reference({ title: 'Soil' }, 'materials'),
    slopeAngle: measure({ title: 'Angle of the slope', quantity: 'angle', min: 0.5, max: 80 }),
    slipDepth: depth('Depth of the slip'),
    waterDepth: measure({ title: 'Depth of the water table', quantity: 'length', min: 0, max: 1000 }).default(
      0,
    ),
    requiredFactor: measure({ title: 'Required factor', quantity: 'ratio', above: 0, max: 100 }),
    trenchDepth: depth('Depth of the trenches'),
    trenchWidth: measure({ title: 'Their width', quantity: 'length', min: 0, max: 100 }).default(0),
    spacing: depth('Their spacing', 'The widest that serves').optional(),
    layerDepth: depth('Depth of the impervious base', 'At the slip or the trenches').optional(),
    diffusivity: measure({
      title: 'Coefficient of consolidation, m² a year',
      whenEmpty: 'No time is given',
      quantity: 'ratio',
      above: 0,
      advanced: true,
    }).optional(),
    filter: filter.optional(),
    ...switchable,
  },
);

export type TrenchDefinition = z.output<typeof trenchSchema>;

export interface TrenchInput {
  readonly options: TrenchDefinition;
  readonly waterUnitWeight: number;
  readonly materials: Readonly<Record<string, Material>>;
}

export const trenchKind: AnalysisKind<Model, TrenchDefinition, TrenchInput> = {
  kind: 'drainage-trenches',
  title: trenchSchema.meta()!.title!,
  engineVersion: 1,
  schema: trenchSchema,
  values: {
    factorOfSafety: valueMeta('Factor of safety, drained by the trenches', 'F', 'ratio', 3),
    widestSpacing: valueMeta('Widest spacing that serves', 'S', 'length', 1),
    presentFactor: valueMeta('Factor with no trenches', 'F0', 'ratio', 3),
    dryFactor: valueMeta('Factor with no pore pressure', 'Fmax', 'ratio', 3),
    efficiencyNeeded: valueMeta('Efficiency needed', 'Ereq', 'ratio', 3),
    efficiency: valueMeta('Efficiency on the slip', 'E', 'ratio', 3),
    fallOfHead: valueMeta('Fall of the water level', 'Δh', 'length', 2),
    timeToDrain: valueMeta('Time for nine tenths of that', 't90', 'years', 2),
  },
  resolve(definition, { materials, waterUnitWeight }) {
    const id = definition.material;
    const soil = entityOf(materials, id);
    if (!soil)
      return { errors: [error('missing-material', `The soil "${id}" does not exist. Choose another.`)] };
    return {
      input: {
        options: undescribed(definition),
        waterUnitWeight,
        materials: { [id]: physicalMaterial(soil, false) },
      },
    };
  },
  isLong: () => false,
};
