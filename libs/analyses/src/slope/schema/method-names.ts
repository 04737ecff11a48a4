export const METHOD_NAMES = {
  spencer: 'Spencer',
  'morgenstern-price': 'Morgenstern-Price',
  bishop: 'Bishop simplified',
  janbu: 'Janbu simplified',
  'janbu-corrected': 'Janbu corrected',
  ordinary: 'Ordinary (Fellenius)',
  'corps-1': 'Corps of Engineers 1',
  'corps-2': 'Corps of Engineers 2',
  'lowe-karafiath': 'Lowe-Karafiath',
  'given-ratio': 'Force equilibrium, given X/E',
  'janbu-generalized': 'Janbu generalized (complete)',
  maksimovic: 'Maksimovic',
  sarma: 'Sarma (1973)',
  'sarma-vertical': 'Sarma, side strength on vertical slices',
  bell: 'Bell',
  krey: 'Krey',
  'zeng-liang': 'Zeng-Liang',
  'discrete-elements': 'Discrete elements',
} as const;

export type Method = keyof typeof METHOD_NAMES;

/** Whether a method balances moments alone, so that off a circle its answer depends on the axis. */
export function takesMomentsOnly(method: Method): boolean {
  return method === 'bishop' || method === 'ordinary' || method === 'krey';
}

/** Whether a method gives the thrust at every side, with each slice in equilibrium under its share of the strength. */
export function balancesEachSlice(method: Method): boolean {
  return !takesMomentsOnly(method) && !['janbu-corrected', 'bell', 'discrete-elements'].includes(method);
}

const COMPLETE_METHODS: readonly Method[] = [
  'spencer',
  'morgenstern-price',
  'maksimovic',
  'sarma',
  'sarma-vertical',
  'janbu-generalized',
  'bell',
];

/** Whether a method balances forces and moments, so that its side forces and thrust line mean something. */
export function isComplete(method: Method): boolean {
  return COMPLETE_METHODS.includes(method);
}
