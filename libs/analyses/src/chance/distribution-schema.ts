import { type FieldText, group, measure, type MeasureOptions, rows } from '@berm/fields';
import * as z from 'zod';

type Unit = Pick<MeasureOptions, 'quantity' | 'quantityOf'>;

export type DistributionDefinition =
  | { kind: 'normal' | 'lognormal'; mean?: number; deviation: number }
  | { kind: 'truncated-normal'; mean?: number; deviation: number; least?: number; most?: number }
  | { kind: 'uniform'; least: number; most: number }
  | { kind: 'triangular'; least: number; mode?: number; most: number }
  | { kind: 'exponential'; decay: number; least?: number; most?: number }
  | { kind: 'histogram'; classes: number[][] };

/** The spread of a number. A study's may leave its centre to the model. */
export function distributionSchema(
  text: FieldText,
  unit: Unit,
): z.ZodType<DistributionDefinition, DistributionDefinition> {
  const number = (title: string, more: Partial<MeasureOptions> = {}): z.ZodNumber =>
    measure({ title, ...unit, ...more });
  const whenEmpty = unit.quantityOf ? 'As the model' : 'Required';
  const mean = number('Mean', { whenEmpty }).optional();
  const deviation = number('Standard deviation', { min: 0 });
  const [least, most] = [number('Least'), number('Greatest')];
  const cut = (title: string): z.ZodOptional<z.ZodNumber> =>
    number(title, { whenEmpty: 'No limit' }).optional();
  return z
    .discriminatedUnion('kind', [
      group({ title: 'Normal' }, { kind: z.literal('normal'), mean, deviation }),
      group(
        { title: 'Truncated normal', description: 'The mean and deviation are those before the cuts.' },
        { kind: z.literal('truncated-normal'), mean, deviation, least: cut('Least'), most: cut('Greatest') },
      ),
      group(
        { title: 'Lognormal', description: 'The mean and deviation are of the value, not of its logarithm.' },
        { kind: z.literal('lognormal'), mean, deviation },
      ),
      group({ title: 'Uniform' }, { kind: z.literal('uniform'), least, most }),
      group(
        { title: 'Triangular' },
        { kind: z.literal('triangular'), least, mode: number('Most likely', { whenEmpty }).optional(), most },
      ),
      group(
        { title: 'Exponential' },
        {
          kind: z.literal('exponential'),
          decay: number('Decay', {
            above: 0,
            description: 'With no greatest value, the mean less the least value.',
          }),
          least: least.default(0),
          most: cut('Greatest'),
        },
      ),
      group(
        { title: 'Histogram' },
        {
          kind: z.literal('histogram'),
          classes: rows(
            { title: 'Classes', description: 'In rising order. A weight is a count or a share.' },
            [
              { title: 'From', ...unit },
              { title: 'To', ...unit },
              { title: 'Weight', quantity: 'ratio' },
            ],
          ),
        },
      ),
    ])
    .meta({ ...text });
}

/** Whether it is centred on the model's own value, and so moves with that. */
export function followsModel(definition: DistributionDefinition): boolean {
  if (definition.kind === 'triangular') return definition.mode === undefined;
  return 'deviation' in definition && definition.mean === undefined;
}

export const seed = measure({
  title: 'Seed',
  description: 'The same seed gives the same random numbers.',
  quantity: 'count',
  whole: true,
  min: 0,
  max: 2 ** 31 - 1,
  advanced: true,
}).default(1);
