import { valueMeta } from '@berm/analysis';

const factorOfSafety = valueMeta('Factor of safety', 'F', 'ratio', 3);
const drainedFactor = valueMeta('Factor of safety if drained', 'Fdry', 'ratio', 3);
const probabilityOfOccurrence = valueMeta('Probability that the joints occur', 'Pocc', 'utilisation', 4);

const BLOCK_VALUES = {
  weight: valueMeta('Weight of the block', 'W', 'forcePerLength', 1),
  planeLength: valueMeta('Length of the plane', 'A', 'length', 2),
  exitX: valueMeta('Back of the block, from the toe', 'xt', 'length', 2),
  crackDistance: valueMeta('Crack behind the crest', 'b', 'length', 2),
  crackDepth: valueMeta('Depth of the crack', 'z', 'length', 2),
  crackWaterDepth: valueMeta('Water in the crack', 'zw', 'length', 2),
  uplift: valueMeta('Water force on the plane', 'U', 'forcePerLength', 1),
  crackThrust: valueMeta('Water force in the crack', 'V', 'forcePerLength', 1),
  normalForce: valueMeta('Effective normal force', 'N′', 'forcePerLength', 1),
  drivingForce: valueMeta('Driving force', 'D', 'forcePerLength', 1),
  resistingForce: valueMeta('Resisting force', 'R', 'forcePerLength', 1),
  criticalDip: valueMeta('Critical dip', 'βc', 'angle', 2),
  criticalDipProbability: valueMeta('Probability of sliding, from the critical dip', 'Pβ', 'utilisation', 3),
};

export const PLANE_VALUES = {
  factorOfSafety,
  drainedFactor,
  anchorNeeded: valueMeta('Further anchor force for the required factor', 'T', 'forcePerLength', 1),
  anchorDip: valueMeta('Dip of that anchor', 'θ', 'angle', 1),
  ...BLOCK_VALUES,
  normalStress: valueMeta('Mean effective normal stress', 'σ′', 'pressure', 1),
  secantFrictionAngle: valueMeta('Secant friction angle', 'φs', 'angle', 2),
  secantCriticalDip: valueMeta('Critical dip by the secant angle', 'βs', 'angle', 2),
  empiricalAngle: valueMeta('Empirical critical face angle', 'ic', 'angle', 1),
  empiricalHeight: valueMeta('Empirical critical height', 'Hc', 'length', 1),
  probabilityOfOccurrence,
} as const;

export const STEPS_VALUES = {
  factorOfSafety,
  drainedFactor,
  leastPathFactor: valueMeta('Least factor of a generated path', 'Fmin', 'ratio', 3),
  failingPaths: valueMeta('Generated paths with a factor below 1', 'Pf', 'utilisation', 3),
  discontinuousPaths: valueMeta('Generated paths with a rock bridge', 'nb', 'count', 0),
  bridgeShare: valueMeta('Share of the resistance from rock bridges', 'Rb/R', 'utilisation', 3),
  meanDip: valueMeta('Dip of the mean plane', 'β', 'angle', 2),
  jointDip: valueMeta('Dip of the major joints', 'α', 'angle', 2),
  slidingLength: valueMeta('Length along major joints', 'LM', 'length', 2),
  openingLength: valueMeta('Length along cross joints', 'LC', 'length', 2),
  slidingContinuity: valueMeta('Continuity of major joints', 'KM', 'ratio', 3),
  openingContinuity: valueMeta('Continuity of cross joints', 'KC', 'ratio', 3),
  ...BLOCK_VALUES,
} as const;

export const BLOCKS_VALUES = {
  factorOfSafety,
  drainedFactor,
  baseFactor: valueMeta('Factor on the base plane alone', 'FS', 'ratio', 3),
  stabilityFactor: valueMeta('Spare weight of the lower block over the upper’s', 'SF', 'ratio', 3),
  limitingWeight: valueMeta('Weight of the lower block at the limit', 'WPL', 'forcePerLength', 1),
  limitingRatio: valueMeta('Limiting ratio of the weights, by friction alone', 'WPL/WA', 'ratio', 3),
  upperWeight: valueMeta('Weight of the upper block', 'WA', 'forcePerLength', 1),
  lowerWeight: valueMeta('Weight of the lower block', 'WP', 'forcePerLength', 1),
  backReaction: valueMeta('Reaction on the back plane', 'R1', 'forcePerLength', 1),
  dividerReaction: valueMeta('Reaction between the blocks', 'R3', 'forcePerLength', 1),
  normalForce: BLOCK_VALUES.normalForce,
  drivingForce: BLOCK_VALUES.drivingForce,
  criticalDip: valueMeta('Critical dip of the base', 'βc', 'angle', 2),
  criticalDipProbability: BLOCK_VALUES.criticalDipProbability,
} as const;

export const WEDGE_VALUES = {
  factorOfSafety,
  drainedFactor,
  anchorNeeded: valueMeta('Least further anchor force for the required factor', 'T', 'force', 1),
  anchorPlunge: valueMeta('Plunge of that anchor', 'ψT', 'angle', 1),
  anchorTrend: valueMeta('Trend of that anchor', 'αT', 'angle', 1),
  plunge: valueMeta('Plunge of the line of intersection', 'ψi', 'angle', 2),
  trend: valueMeta('Trend of the line of intersection', 'αi', 'angle', 2),
  volume: valueMeta('Volume', 'Vw', 'volume', 1),
  weight: valueMeta('Weight', 'W', 'force', 1),
  areaA: valueMeta('Area of joint A', 'AA', 'area', 2),
  areaB: valueMeta('Area of joint B', 'AB', 'area', 2),
  crackArea: valueMeta('Area of the crack', 'AT', 'area', 2),
  crackDistance: valueMeta('Crack from the crest, along joint A', 'L', 'length', 2),
  peakHead: valueMeta('Peak head of water', 'hw', 'length', 2),
  upliftA: valueMeta('Water force on joint A', 'UA', 'force', 1),
  upliftB: valueMeta('Water force on joint B', 'UB', 'force', 1),
  crackThrust: valueMeta('Water force in the crack', 'V', 'force', 1),
  normalForceA: valueMeta('Effective normal force on joint A', 'NA', 'force', 1),
  normalForceB: valueMeta('Effective normal force on joint B', 'NB', 'force', 1),
  drivingForce: valueMeta('Driving force', 'D', 'force', 1),
  resistingForce: valueMeta('Resisting force', 'R', 'force', 1),
  criticalDip: valueMeta('Critical plunge', 'βc', 'angle', 2),
  criticalDipProbability: BLOCK_VALUES.criticalDipProbability,
  probabilityOfOccurrence,
} as const;

export const SURVEY_VALUES = {
  greatestShare: valueMeta('Greatest share that could fail in one mode', 'Smax', 'utilisation', 3),
  planeShare: valueMeta('Joints that could slide alone', 'Spl', 'utilisation', 3),
  wedgeShare: valueMeta('Pairs of joints that could slide as a wedge', 'Swdg', 'utilisation', 3),
  topplingShare: valueMeta('Joints that could topple', 'Stop', 'utilisation', 3),
  jointCount: valueMeta('Joints', 'n', 'count', 0),
  setCount: valueMeta('Sets', 'ns', 'count', 0),
  peakDensity: valueMeta('Most poles in 1 % of the net', 'ρmax', 'utilisation', 3),
} as const;
