import { choice, described, group, measure } from '@berm/fields';
import * as z from 'zod';
import { type PsiFactors, TRAFFIC_CATEGORIES, VARIABLE_CATEGORIES } from '../standards/psi-factors.ts';

function titles<Key extends string>(categories: Record<Key, PsiFactors>): Record<Key, string> {
  const entries = Object.entries<PsiFactors>(categories).map(([key, { title }]) => [key, title]);
  return Object.fromEntries(entries) as Record<Key, string>;
}

function psi(title: string): z.ZodOptional<z.ZodNumber> {
  const description = 'Left empty, the tabulated value.';
  return measure({
    title,
    description,
    whenEmpty: 'Tabulated',
    quantity: 'ratio',
    min: 0,
    max: 1,
    advanced: true,
  }).optional();
}

const psiFactors = {
  psi0: psi('Combination factor ψ0'),
  psi1: psi('Frequent factor ψ1'),
  psi2: psi('Quasi-permanent factor ψ2'),
};

const exclusion = {
  group: measure({
    title: 'Exclusion group',
    description: 'Cases in different groups never act together. Group 0 acts with any.',
    quantity: 'count',
    whole: true,
    min: 0,
    max: 1000,
    advanced: true,
  }).default(0),
};

const CATEGORY = { title: 'Category', description: 'Sets the ψ factors.' };

export const loadCaseSchema = z
  .discriminatedUnion('kind', [
    group({ title: 'Permanent' }, { kind: z.literal('permanent'), ...described, ...exclusion }),
    group(
      { title: 'Non-structural permanent', description: 'Surfacing, finishes and services.' },
      { kind: z.literal('non-structural'), ...described, ...exclusion },
    ),
    group(
      { title: 'Variable' },
      {
        kind: z.literal('variable'),
        ...described,
        category: choice(CATEGORY, titles(VARIABLE_CATEGORIES)).default('storage'),
        ...psiFactors,
        ...exclusion,
      },
    ),
    group(
      { title: 'Road traffic', description: 'The load models of road bridges.' },
      {
        kind: z.literal('traffic'),
        ...described,
        category: choice(CATEGORY, titles(TRAFFIC_CATEGORIES)).default('axles'),
        ...psiFactors,
        ...exclusion,
      },
    ),
    group({ title: 'Thermal' }, { kind: z.literal('thermal'), ...described, ...psiFactors, ...exclusion }),
    group({ title: 'Prestress' }, { kind: z.literal('prestress'), ...described, ...exclusion }),
    group(
      { title: 'Accidental', description: 'Acts only in a combination of its own.' },
      { kind: z.literal('accidental'), ...described, ...exclusion },
    ),
  ])
  .meta({ title: 'Load case' });

export type LoadCase = z.output<typeof loadCaseSchema>;
export type LoadCases = Readonly<Record<string, LoadCase>>;
export type VariableCase = Extract<LoadCase, { kind: 'variable' | 'traffic' | 'thermal' }>;

export function isVariable(loadCase: LoadCase): loadCase is VariableCase {
  return loadCase.kind === 'variable' || loadCase.kind === 'traffic' || loadCase.kind === 'thermal';
}
