import { utilisationOf } from '@berm/analysis';
import { costOf } from '@berm/structures';
import type { EmbeddedAnalysis } from '../analyse-embedded.ts';
import { troughOf } from '../checks/movement.ts';
import { mobilised } from '../checks/passive.ts';
import { hardestStep, rowsOf } from '../checks/rows.ts';
import type { EMBEDDED_VALUES } from '../embedded-kind.ts';
import { designSteps, finalFloor, greatest, standing } from '../solve/solved-wall.ts';
import type { Bill } from './embedded-bill.ts';
import { netValues } from './net-results.ts';

type Values = { readonly [Key in keyof typeof EMBEDDED_VALUES]?: number | undefined };

function most(values: readonly (number | undefined)[], pick = Math.max): number | undefined {
  const known = values.filter((value) => value !== undefined);
  return known.length > 0 ? known.reduce((a, b) => pick(a, b)) : undefined;
}

export function embeddedValues(analysis: EmbeddedAnalysis, bill: Bill): Record<string, number> {
  const {
    trials,
    collapse,
    length,
    input: { options },
  } = analysis;
  const leastRatio = (wanted: string): number | undefined =>
    most(
      trials.filter(({ id }) => id === wanted).map(({ ratio }) => ratio),
      Math.min,
    );
  const values: Values = {
    utilisation: most(trials.map(utilisationOf)),
    collapseStage: collapse?.state.number,
    ...(!collapse && forceValues(analysis)),
    length,
    passiveFactor: leastRatio('stability'),
    pipingFactor: leastRatio('piping'),
    ...(options.seepage !== undefined && { ...netValues(analysis), heaveFactor: leastRatio('heave') }),
    overallFactor: most(
      analysis.overall.map(({ outcome }) => outcome.values.factorOfSafety),
      Math.min,
    ),
    cost: collapse ? undefined : costOf(bill.items, options.prices),
  };
  return Object.fromEntries(
    Object.entries(values).filter((entry): entry is [string, number] => Number.isFinite(entry[1])),
  );
}

function forceValues(analysis: EmbeddedAnalysis): Values {
  const { solutions, length, states } = analysis;
  const design = designSteps(analysis);
  const moved = solutions ? [] : standing(analysis, 'service');
  const heads = moved
    .filter(({ state }) => state === states.at(-1))
    .map(({ response }) => response.displacement![0]!);
  const inRows = (isAnchor: boolean): number | undefined =>
    most(
      rowsOf(analysis)
        .filter(({ support }) => (support.kind === 'anchor') === isAnchor)
        .map((row) => hardestStep(analysis, row)?.force),
    );
  return {
    embedment: (most(solutions?.map(({ toe }) => toe) ?? []) ?? length) - finalFloor(analysis),
    maxMoment: most(design.map(({ run, response }) => run.factor * greatest(response.moment))),
    maxShear: most(design.map(({ run, response }) => run.factor * greatest(response.shear))),
    anchorForce: inRows(true),
    propForce: inRows(false),
    toeForce: most(
      solutions?.map(({ run, toeForce }) => (toeForce > 0 ? run.factor * toeForce : undefined)) ?? [],
    ),
    headDeflection: heads.sort((a, b) => Math.abs(b) - Math.abs(a))[0],
    maxDeflection: most(moved.map(({ response }) => greatest(response.displacement!))),
    settlement: most(moved.map((step) => troughOf(analysis, step)?.depth)),
    passiveMobilised: solutions
      ? undefined
      : most(standing(analysis, 'ultimate').map((step) => mobilised(analysis, step))),
  };
}
