import { group, measure } from '@berm/fields';

const stiffness = group(
  { title: 'Stiffness', description: 'For settlement. The two parts are added.', advanced: true },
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

/** What only the analysis of a structure reads, so that changing it solves no slope. */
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
    description: 'From 0.0005 m/s up, water behind a wall moves freely in an earthquake.',
    quantity: 'velocity',
    above: 0,
    max: 100,
    advanced: true,
  }).optional(),
  stiffness: stiffness.optional(),
};
