import { valueMeta } from '@berm/analysis';

export const CULVERT_VALUES = {
  utilisation: valueMeta('Greatest utilisation', 'U', 'utilisation', 3),
  maxMoment: valueMeta('Greatest design moment, inner face in tension', 'Mmax', 'momentPerLength', 2),
  minMoment: valueMeta('Least design moment, outer face in tension', 'Mmin', 'momentPerLength', 2),
  maxShear: valueMeta('Greatest design shear, on the centre lines', 'Vmax', 'forcePerLength', 1),
  maxAxial: valueMeta('Greatest design compression', 'Nmax', 'forcePerLength', 1),
  minAxial: valueMeta('Least design compression', 'Nmin', 'forcePerLength', 1),
  displacement: valueMeta('Greatest movement in service, uncracked', 'u', 'displacement', 4),
  soilPressure: valueMeta('Greatest design pressure on the ground', 'σmax', 'pressure', 1),
  coverPressure: valueMeta('Pressure of the cover on the crown', 'pv', 'pressure', 1),
  flotationFactor: valueMeta('Weight over uplift', 'Fu', 'ratio', 3),
  slidingFactor: valueMeta('Factor against sliding, before γR', 'Fs', 'ratio', 3),
  overturningFactor: valueMeta('Half the width over the eccentricity', 'Fo', 'ratio', 3),
  bearingFactor: valueMeta('Factor on bearing, before γR', 'Fb', 'ratio', 3),
  crackWidth: valueMeta('Widest crack', 'wk', 'crackWidth', 5),
  area: valueMeta('Cross-section of the structure', 'A', 'area', 2),
  steelContent: valueMeta('Steel in the concrete', 'ρs', 'density', 0),
  cost: valueMeta('Cost of what is priced', 'C', 'ratio', 0),
};
