import { valueMeta } from '@berm/analysis';

export const WALL_VALUES = {
  utilisation: valueMeta('Greatest utilisation', 'U', 'utilisation', 3),
  slidingFactor: valueMeta('Factor against sliding, before γR', 'Fs', 'ratio', 3),
  overturningFactor: valueMeta('Factor against overturning, before γR', 'Fo', 'ratio', 3),
  bearingFactor: valueMeta('Factor on bearing, before γR', 'Fb', 'ratio', 3),
  overallFactor: valueMeta('Factor of overall stability', 'F', 'ratio', 3),
  baseWidth: valueMeta('Width of the base', 'B', 'length', 2),
  baseNormalForce: valueMeta('Greatest design force normal to the base', 'Nd', 'forcePerLength', 1),
  baseShearForce: valueMeta('Greatest design force along the base', 'Hd', 'forcePerLength', 1),
  eccentricity: valueMeta('Greatest design eccentricity, towards the toe', 'e', 'length', 3),
  basePressure: valueMeta('Greatest design pressure under the base', 'σmax', 'pressure', 1),
  settlement: valueMeta('Settlement', 's', 'displacement', 4),
  propForce: valueMeta('Greatest design force in the prop', 'Rp', 'forcePerLength', 1),
  floorForce: valueMeta('Greatest design force on the floor', 'Rf', 'forcePerLength', 1),
  pileForce: valueMeta('Greatest design force in a pile', 'Np', 'force', 1),
  stemMoment: valueMeta('Greatest design moment in the stem', 'Mstem', 'momentPerLength', 1),
  toeMoment: valueMeta('Greatest design moment in the toe', 'Mtoe', 'momentPerLength', 1),
  heelMoment: valueMeta('Greatest design moment in the heel', 'Mheel', 'momentPerLength', 1),
  area: valueMeta('Cross-section of the wall', 'A', 'area', 2),
  steelContent: valueMeta('Steel in the concrete', 'ρs', 'density', 0),
  cost: valueMeta('Cost of what is priced', 'C', 'ratio', 0),
};
