import type { Minimum } from './nelder-mead.ts';
import type { Random } from './random.ts';
import { clamp } from './scalars.ts';

/** A global search over genes that each run from 0 to 1. Infinity marks genes that are not allowed. */
export interface PopulationSearch {
  readonly objective: (genes: readonly number[]) => number;
  readonly geneCount: number;
  readonly evaluations: number;
  readonly random: Random;
}

const POPULATION = 60;
const ELITE = 2;
const BLEND = 0.4;

/** Tournament selection, blend crossover, mutation and elitism. Gives the last population, best first. */
export function geneticSearch(search: PopulationSearch): Minimum[] {
  const { objective, geneCount, evaluations, random } = search;
  let population = firstPopulation(search, POPULATION);
  // The population is sorted, so the winner of a tournament is the lower index.
  const parent = (): readonly number[] =>
    population[Math.min(random.index(POPULATION), random.index(POPULATION))]!.point;

  for (let spent = 2 * POPULATION; spent < evaluations; spent += POPULATION - ELITE) {
    const children = population.slice(0, ELITE);
    while (children.length < POPULATION) {
      const mate = parent();
      const point = parent().map((gene, i) => {
        const blended = gene + random.between(-BLEND, 1 + BLEND) * (mate[i]! - gene);
        const mutation = random.next() * geneCount < 1 ? 0.1 * random.normal() : 0;
        return clamp(blended + mutation, 0, 1);
      });
      children.push({ point, value: objective(point) });
    }
    population = children.sort(byValue);
  }
  return population;
}

const NESTS = 32;
const ABANDONED = NESTS / 4;
/** Mantegna's scale for Lévy steps of exponent 1.5. */
const LEVY_SCALE = 0.6966;

/** Cuckoo search (Yang and Deb 2009). Gives the last nests, best first. */
export function cuckooSearch(search: PopulationSearch): Minimum[] {
  const { objective, evaluations, random } = search;
  const nests = firstPopulation(search, NESTS);
  const levyStep = (): number => (LEVY_SCALE * random.normal()) / Math.abs(random.normal()) ** (1 / 1.5);
  const anyNest = (): readonly number[] => nests[random.index(NESTS)]!.point;

  for (let spent = 2 * NESTS; spent < evaluations; spent += NESTS + ABANDONED) {
    const best = nests[0]!.point;
    for (const [index, nest] of nests.entries()) {
      const point = nest.point.map((gene, i) =>
        clamp(gene + 0.5 * levyStep() * (gene - best[i]! || 0.02), 0, 1),
      );
      const value = objective(point);
      if (value < nest.value) nests[index] = { point, value };
    }
    nests.sort(byValue);
    for (let index = NESTS - ABANDONED; index < NESTS; index++) {
      const [from, to, share] = [anyNest(), anyNest(), random.next()];
      const point = anyNest().map((gene, i) => clamp(gene + share * (to[i]! - from[i]!), 0, 1));
      nests[index] = { point, value: objective(point) };
    }
    nests.sort(byValue);
  }
  return nests;
}

/** The better half of a random sample, since many random genes are not allowed. */
function firstPopulation({ objective, geneCount, random }: PopulationSearch, size: number): Minimum[] {
  const sample = Array.from({ length: 2 * size }, () => {
    const point = Array.from({ length: geneCount }, () => random.next());
    return { point, value: objective(point) };
  });
  return sample.sort(byValue).slice(0, size);
}

function byValue(a: Minimum, b: Minimum): number {
  return a.value === b.value ? 0 : a.value - b.value;
}
