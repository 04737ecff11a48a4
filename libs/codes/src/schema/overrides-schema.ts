import { group, measure } from '@berm/fields';
import type * as z from 'zod';
import { ACTION_NAMES, FACTOR_NAMES, type FactorKey } from '../standards/factor-names.ts';
import { factorKeys, type FactorSet, type Standard } from '../standards/standard.ts';

type Optional<Value extends z.ZodType> = z.ZodObject<Record<string, z.ZodOptional<Value>>, z.core.$strict>;

const SMALLEST_DIVISOR = 0.01;
const LARGEST_FACTOR = 100;

/** One optional field for every factor of a standard, grouped by set. */
export function overridesSchema(standard: Standard): Optional<Optional<z.ZodNumber>> {
  const sets = Object.entries(standard.sets).map(([id, set]) => [id, setSchema(set).optional()] as const);
  return group(
    {
      title: 'Edited factors',
      description: 'Empty a field to return to the tabulated value.',
      advanced: true,
    },
    Object.fromEntries(sets),
  );
}

/** There are hundreds of factors and few projects edit any, so zod is given getters, which it reads when needed. */
function setSchema(set: FactorSet): Optional<z.ZodNumber> {
  const fields = {};
  for (const key of factorKeys(set)) {
    let field: z.ZodOptional<z.ZodNumber> | undefined;
    const get = (): z.ZodType => (field ??= factorSchema(set, key).optional());
    Object.defineProperty(fields, key, { enumerable: true, get });
  }
  return group({ title: set.title, advanced: true }, fields);
}

function factorSchema(set: FactorSet, key: FactorKey): z.ZodNumber {
  return measure({
    title: FACTOR_NAMES[key][1],
    description: `Tabulated: ${set.factors[key]?.value}.`,
    whenEmpty: String(set.factors[key]?.value),
    quantity: 'ratio',
    min: mayBeZero(key) ? 0 : SMALLEST_DIVISOR,
    max: LARGEST_FACTOR,
  });
}

/** Only a factor that nothing is divided by. */
function mayBeZero(key: FactorKey): boolean {
  return key in ACTION_NAMES && key !== 'permanent' && key !== 'loadModifier';
}
