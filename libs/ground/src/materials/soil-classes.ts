const UNSPECIFIED = { Unsp: 'Unspecified' };
const DENSITIES = {
  ...UNSPECIFIED,
  VL: 'Very loose',
  L: 'Loose',
  MD: 'Medium dense',
  D: 'Dense',
  VD: 'Very dense',
};
const COMPACTIONS = { PC: 'Poorly compacted', WC: 'Well compacted' };
const SOFT = { ...UNSPECIFIED, VSo: 'Very soft', So: 'Soft' };
const CONSISTENCIES = { ...SOFT, F: 'Firm', St: 'Stiff', VSt: 'Very stiff', H: 'Hard' };

export interface SoilGroupNames {
  readonly title: string;
  readonly classes: Readonly<Record<string, string>>;
  readonly states: Readonly<Record<string, string>>;
}

/** Gravels and sands are named alike, after BS 5930. */
function gradings(letter: string): Record<string, string> {
  return {
    [letter]: 'Unclassified',
    [`${letter}W`]: 'Well graded',
    [`${letter}Pu`]: 'Uniformly graded',
    [`${letter}Pg`]: 'Gap graded',
    [`${letter}-M`]: 'Silty',
    [`${letter}-C`]: 'Clayey',
    [`${letter}M`]: 'Very silty',
    [`${letter}C`]: 'Very clayey',
  };
}

const GROUPS = {
  gravel: { title: 'Gravel', classes: gradings('G'), states: { ...DENSITIES, ...COMPACTIONS } },
  sand: { title: 'Sand', classes: gradings('S'), states: { ...DENSITIES, ...COMPACTIONS } },
  'granular-silt': {
    title: 'Granular silt',
    classes: { M: 'Unclassified', MG: 'Gravelly', MS: 'Sandy', ML: 'Low plasticity' },
    states: DENSITIES,
  },
  'cohesive-silt': {
    title: 'Cohesive silt',
    classes: { M: 'Unclassified', MI: 'Intermediate plasticity', MH: 'High plasticity' },
    states: CONSISTENCIES,
  },
  clay: {
    title: 'Clay',
    classes: {
      C: 'Unclassified',
      CG: 'Gravelly',
      CS: 'Sandy',
      CL: 'Low plasticity',
      CI: 'Intermediate plasticity',
      CH: 'High plasticity',
      Lam: 'Laminated',
    },
    states: CONSISTENCIES,
  },
  organic: {
    title: 'Organic soil',
    classes: { O: 'Unclassified', MO: 'Organic silt', CO: 'Organic clay', Pt: 'Peat', Loam: 'Loam' },
    states: CONSISTENCIES,
  },
  'granular-fill': {
    title: 'Granular fill',
    classes: {
      MdG: 'Unclassified',
      RockF: 'Rock fill',
      Slag: 'Slag',
      GravF: 'Gravel fill',
      SandF: 'Sand fill',
      ChkF: 'Chalk fill',
      Brick: 'Brick hardcore',
      Ash: 'Ashes',
      PFA: 'Pulverised fuel ash',
    },
    states: { ...UNSPECIFIED, ...COMPACTIONS },
  },
  'cohesive-fill': { title: 'Cohesive fill', classes: { ClayF: 'Clay fill' }, states: CONSISTENCIES },
  chalk: {
    title: 'Chalk',
    classes: {
      Chk: 'Unclassified',
      Chk1: 'Grade I',
      Chk2: 'Grade II',
      Chk3: 'Grade III',
      Chk4: 'Grade IV',
      Chk5: 'Grade V',
      Chk6: 'Grade VI',
    },
    states: UNSPECIFIED,
  },
  rock: { title: 'Weak rock', classes: { Marl: 'Marl', Rock: 'Weathered rock' }, states: UNSPECIFIED },
  'river-soil': {
    title: 'River soil',
    classes: { RivM: 'River mud', Dock: 'Dock silt', Alluv: 'Alluvium' },
    states: SOFT,
  },
  custom: { title: 'Custom soil', classes: { Cust: 'Any' }, states: UNSPECIFIED },
};

export type SoilGroup = keyof typeof GROUPS;

/** The groups of the soil library. The symbols of their classes and states are stored in projects. */
export const SOIL_GROUPS: Readonly<Record<SoilGroup, SoilGroupNames>> = GROUPS;
