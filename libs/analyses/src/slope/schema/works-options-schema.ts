import { choice, flag, group, measure, rows } from '@berm/fields';

export const worksOptionsSchema = group(
  { title: 'Stabilising works', whenEmpty: 'As base shear', advanced: true },
  {
    mode: choice(
      {
        title: 'Their resistance enters as',
        explanations: {
          'base-shear':
            'The resistance of a pile row or wall joins the strength of the base just upslope of it, and is divided by F.',
          interslice:
            'A pile row or wall takes thrust from the mass upslope of it, up to its resistance, and passes the rest on. Each part has its own factor, and the least governs.',
        },
      },
      { 'base-shear': 'Shear on the base', interslice: 'A force between slices' },
    ).default('base-shear'),
    target: measure({
      title: 'Factor sought upslope',
      whenEmpty: 'The same on both sides',
      description:
        'A work holds the part upslope to this factor if it can, and relieves the part below with the rest.',
      quantity: 'ratio',
      above: 0,
      max: 100,
    }).optional(),
    chartsPosition: flag({
      title: 'Chart F against position and strength',
      description: 'For one more work, anywhere on the critical surface.',
    }).default(false),
    strengths: rows({ title: 'Strengths to chart', description: 'Left empty, four that suit the thrust.' }, [
      { title: 'Resistance', quantity: 'forcePerLength' },
    ])
      .max(8)
      .optional(),
  },
);
