import { utilisationOf } from '@berm/analysis';
import { basePressure } from '@berm/ground';
import { costOf } from '@berm/structures';
import type { WallAnalysis } from '../analyse-wall.ts';
import { governingTrials } from '../checks/trial.ts';
import { areaOf } from '../geometry/wall-geometry.ts';
import type { WALL_VALUES } from './value-titles.ts';
import type { Bill } from './wall-bill.ts';

/** A value that does not apply to this wall, or that nothing drives, is left out. */
export function wallValues(
  { loaded, trials, overall, concrete, piles, input }: WallAnalysis,
  bill: Bill,
): Record<string, number> {
  const { stability, structural } = loaded.combinations;
  const resultants = loaded.cases(stability).map(({ resultant }) => resultant);
  const greatest = (values: readonly (number | undefined)[]): number | undefined =>
    values.reduce<number | undefined>(
      (most, each) => (each !== undefined && (most === undefined || each > most) ? each : most),
      undefined,
    );
  const leastRatio = (...ids: string[]): number =>
    -(
      greatest(
        trials.map(({ id, ratio }) => (ids.includes(id) && ratio !== undefined ? -ratio : undefined)),
      ) ?? NaN
    );
  const momentIn = (part: string): number | undefined =>
    greatest(
      concrete?.members.flatMap(({ member }) =>
        member.stations
          .filter((station) => station.part === part)
          .flatMap(({ ultimate }) => ultimate.map(({ moment }) => Math.abs(moment))),
      ) ?? [],
    );
  const reaction = (title: string): number | undefined =>
    greatest(
      loaded
        .cases(structural)
        .map(({ actions }) => actions.find((action) => action.title === title && action.role === 'reaction'))
        .map((action) => action && -action.outward),
    );
  const pressures = resultants.map(({ normal, eccentricity, width }) =>
    eccentricity === undefined ? undefined : basePressure(normal, eccentricity, width),
  );
  const offsets = resultants
    .flatMap(({ eccentricity }) => eccentricity ?? [])
    .sort((a, b) => Math.abs(b) - Math.abs(a));

  const found: Record<keyof typeof WALL_VALUES, number | undefined> = {
    // Rules of detailing are met by choice, often exactly, so they count only when they are broken.
    utilisation: greatest(
      governingTrials(trials).map((trial) =>
        trial.id.endsWith('detailing') && trial.effect <= trial.resistance ? undefined : utilisationOf(trial),
      ),
    ),
    slidingFactor: leastRatio('sliding', 'sliding-under-key'),
    overturningFactor: leastRatio('overturning'),
    bearingFactor: leastRatio('bearing', 'bearing-undrained'),
    overallFactor: overall?.outcome.values.factorOfSafety,
    baseWidth: loaded.geometry.heel[0] - loaded.geometry.toe[0],
    baseNormalForce: greatest(resultants.map(({ normal }) => normal)),
    baseShearForce: greatest(resultants.map(({ shear }) => shear)),
    eccentricity: offsets[0],
    basePressure:
      piles || pressures.includes(undefined)
        ? undefined
        : greatest(pressures.flatMap((each) => [each!.atToe, each!.atHeel])),
    settlement: greatest(trials.map(({ id, effect }) => (id.endsWith('settlement') ? effect : undefined))),
    propForce: reaction('Prop at the crest'),
    floorForce: reaction('Floor'),
    pileForce: greatest(piles?.loadings.flatMap(({ axial }) => axial) ?? []),
    stemMoment: momentIn('Stem'),
    toeMoment: momentIn('Toe'),
    heelMoment: momentIn('Heel'),
    area: areaOf(loaded.geometry),
    steelContent: concrete && bill.wallSteel / (areaOf(loaded.geometry) * input.options.length),
    cost: costOf(bill.items, input.options.prices),
  };
  return Object.fromEntries(
    Object.entries(found).filter((entry): entry is [string, number] => Number.isFinite(entry[1])),
  );
}
