import type { Method } from './method-names.ts';

const SLICES =
  'The sliding mass is cut into vertical slices, and F is the number by which the shear strength must be divided to bring it to limiting equilibrium.';

const PARTICULARS: Readonly<Record<Method, string>> = {
  spencer: 'Spencer (1967) balances forces and moments, with parallel forces between the slices: X = λE.',
  'morgenstern-price':
    'Morgenstern and Price (1965) balance forces and moments, with X = λ·f(x)·E between the slices.',
  bishop:
    'Bishop’s simplified method (1955) balances moments and each slice’s vertical forces, with no shear between the slices.',
  janbu:
    'Janbu’s simplified method balances forces alone, with no shear between the slices and no correction.',
  'janbu-corrected':
    'Janbu’s simplified method balances forces alone. Its result is multiplied by his correction for the depth of the surface.',
  ordinary:
    'The Ordinary method (Fellenius) balances moments alone, and leaves out the forces between the slices.',
  'corps-1': 'Forces alone are balanced. Those between the slices are parallel to the chord of the surface.',
  'corps-2': 'Forces alone are balanced. Those between the slices are parallel to the ground.',
  'lowe-karafiath':
    'Forces alone are balanced. Those between the slices lie at the mean of the slopes of the ground and the base.',
  'given-ratio': 'Forces alone are balanced, with a given ratio of shear to normal force between the slices.',
  'janbu-generalized':
    'Janbu’s generalized method balances forces and moments, with the line of thrust at a third of each side’s height.',
  maksimovic: 'Maksimovic’s method balances forces and moments, with X = λ·f(x)·E between the slices.',
  sarma:
    'Sarma (1973) balances forces and moments, with the shear between slices in proportion to what each side could carry.',
  'sarma-vertical':
    'Forces and moments are balanced, with one share of the strength mobilised on every side: X = λ(c·h + E′·tan φ).',
  bell: 'Bell’s method balances forces and moments on the whole mass, with an assumed shape for the normal stress on its base.',
  krey: 'Krey’s method is Bishop’s with F = 1 inside mα, so that it needs no iteration.',
  'zeng-liang':
    'Forces alone are balanced, with the thrust that leaves each slice parallel to its base (Liang and Zeng 2002). A row of piles that the soil arches on takes a share of it.',
  'discrete-elements':
    'The mass is cut into rigid blocks on beds of springs (Chang 1992). A contact that passes its strength sheds load on its neighbours, and a brittle one drops to its residual strength. F is the strength of the whole base over the shear on it.',
};

/** What a report says of each method. */
export const METHOD_EXPLANATIONS = Object.fromEntries(
  Object.entries(PARTICULARS).map(([method, text]) => [
    method,
    method === 'discrete-elements' ? text : `${SLICES} ${text}`,
  ]),
);
