/** Why a trial surface gave no factor, in words that complete "The surface…". */
export const REJECTIONS = {
  'misses-ground': 'does not cut the ground',
  'leaves-section': 'leaves the section',
  'outside-limits': 'lies outside the search limits',
  overhang: 'overhangs: its centre is below one of its ends',
  'air-gap': 'passes through the air',
  'stair-step': 'has a vertical step',
  bedrock: 'enters bedrock',
  'high-strength': 'cuts a high-strength material',
  'within-crack': 'lies wholly within the depth of the tension crack',
  'within-wall': 'cuts a wall without taking in the ground that it retains',
  'within-facing': 'lies within one lift of a wrapped face',
  'too-shallow': 'is shallower than the least depth',
  'too-light': 'is lighter than the least weight',
  'too-small': 'cuts off less than the least volume',
  'too-short': 'has a chord shorter than the least',
  'too-flat': 'has a chord flatter than the least angle',
  'slender-slab': 'cuts off a slab less than a quarter as wide as its crack is deep',
  'bad-shape': 'is not convex, or bends too sharply to slide',
  'no-driving-force': 'has no net force driving it',
  'held-by-supports': 'is held by active support forces that exceed the force driving it',
  'no-root': 'has no physical solution of the method’s equations',
  'side-shear-drives': 'is in equilibrium only because the shear between its slices pushes the movement on',
  'm-alpha': 'leaves the toe so steeply that mα is too small to trust',
  'too-safe': 'has a factor above 1000',
  'no-load': 'carries no load that could bring it to failure',
} as const;

export type Rejection = keyof typeof REJECTIONS;

/** Whether the fault is the method's, so that the mass might well slide. */
export function isNumerical(reason: Rejection): boolean {
  return reason === 'no-root' || reason === 'm-alpha' || reason === 'side-shear-drives';
}
