/** Why a surface gave no factor, as the end of a sentence that begins "The surface". */
export const REJECTIONS = {
  'misses-ground': 'cuts off no soil',
  'reaches-edge': 'reaches the edge of the ground, or a hole in it',
  'below-model': 'passes below the section',
  overhang: 'would overhang, since its centre is below the ground at its rim',
  'stair-step': 'has a vertical step, where bedrock or a weak surface ends inside it',
  'high-strength': 'cuts high-strength material',
  'too-few-columns': 'cuts off too thin a sliver to hold 200 columns',
  'too-shallow': 'is shallower than the least depth',
  'too-wide': 'is wider than the greatest width',
  'outside-zone': 'lies outside the limits of the search',
  'misses-guide': 'does not reach the weak surface that it was to follow',
  'no-driving-force': 'has nothing to drive it',
  'no-strength': 'has too little strength to give a factor',
  'no-direction': 'has no direction of sliding that is in balance',
  'no-root': 'has no admissible root by this method',
  'small-m-alpha': 'leaves the ground so steeply that mα is too small',
  unsettled: 'has stresses that do not settle on a curved envelope',
} as const;

export type Rejection = keyof typeof REJECTIONS;

/** The surface is a real mechanism, and only the equations failed on it. */
export function isNumerical(reason: Rejection): boolean {
  return ['no-strength', 'no-direction', 'no-root', 'small-m-alpha', 'unsettled'].includes(reason);
}
