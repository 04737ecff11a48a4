import { group, measure } from '@berm/fields';

const stiffness = group(
  {
    title: 'Stiffness',
    description: 'For settlement, whose two parts are added, and for finite elements.',
    advanced: true,
  },
  {
    youngsModulus: measure({
      title: 'Young’s modulus E',
      whenEmpty: 'None',
      description: 'Gives the settlement that comes as the load is applied, and that of piles.',
      quantity: 'strength',
      min: 1,
    }).optional(),
    poissonRatio: measure({ title: 'Poisson’s ratio', quantity: 'ratio', min: 0, max: 0.5 }).default(0.3),
    oedometerModulus: measure({
      title: 'Oedometer modulus Eoed',
      whenEmpty: 'None',
      description: 'Gives the settlement by consolidation.',
      quantity: 'strength',
      min: 1,
    }).optional(),
  },
);

const permeabilityAnisotropy = group(
  { title: 'Anisotropic permeability', description: 'For seepage by finite elements.', advanced: true },
  {
    ratio: measure({
      title: 'Across over along the bedding',
      description: 'ky/kx where the bedding is level.',
      quantity: 'ratio',
      min: 1e-4,
      max: 1e4,
    }).default(1),
    dip: measure({
      title: 'Dip of the bedding',
      description: 'Positive where it falls towards +x.',
      quantity: 'angle',
      min: -90,
      max: 90,
    }).default(0),
  },
);

/** What only structures and finite elements read, so that changing it solves no slope. */
export const FOR_STRUCTURES = {
  wallFriction: measure({
    title: 'Wall friction δ',
    whenEmpty: 'tan δ = ⅔ tan φ′',
    description: 'Against the back of a wall.',
    quantity: 'angle',
    min: 0,
    max: 89,
    advanced: true,
  }).optional(),
  overconsolidation: measure({
    title: 'Overconsolidation ratio',
    whenEmpty: '1',
    description: 'Raises the pressure at rest.',
    quantity: 'ratio',
    min: 1,
    max: 1000,
    advanced: true,
  }).optional(),
  permeability: measure({
    title: 'Permeability',
    whenEmpty: 'Low',
    description: 'Along the bedding. From 0.0005 m/s up, water behind a wall moves freely in an earthquake.',
    quantity: 'permeability',
    above: 0,
    max: 100,
    advanced: true,
  }).optional(),
  permeabilityAnisotropy: permeabilityAnisotropy.optional(),
  stiffness: stiffness.optional(),
  dilationAngle: measure({
    title: 'Dilation angle ψ',
    whenEmpty: '0',
    description: 'For strength reduction. It may not exceed the friction angle.',
    quantity: 'angle',
    min: 0,
    max: 89,
    advanced: true,
    suggestions: [
      { label: 'Clay or loose sand', value: 0 },
      { label: 'Medium dense sand', value: 5 },
      { label: 'Dense sand or rock', value: 12 },
    ],
  }).optional(),
};
