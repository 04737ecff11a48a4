import {
  type AnalysisEngine,
  type Check,
  check,
  emptyOutcome,
  given,
  type Message,
  type Outcome,
  type Progress,
  warning,
} from '@berm/analysis';
import { applying } from '../../named-values.ts';
import { Refusal } from '../../refusal.ts';
import { type Exit, exitGradients, nearestToPiping } from './exit-gradients.ts';
import { nearestToUplift, type Uplift } from './layer-uplift.ts';
import { hasPermeabilities } from './permeabilities.ts';
import { seepageFigures } from './seepage-figures.ts';
import type { SeepageInput } from './seepage-input.ts';
import type { SEEPAGE_VALUES } from './seepage-kind.ts';
import { seepageTables } from './seepage-tables.ts';
import { prepareSeepage, type SeepageSolution, solveSeepage, UNSETTLED } from './solve-seepage.ts';
import { pressureHeads } from './water-line.ts';

export const seepageEngine: AnalysisEngine<SeepageInput> = {
  diagnose: (input) => prepareSeepage(input).messages,
  compute: (input, progress) => run(input, false, progress),
  solve: (input, progress) => run(input, true, progress),
};

function run(input: SeepageInput, inFull: boolean, progress: Progress | undefined): Outcome {
  const { messages, tiling } = prepareSeepage(input);
  if (!tiling) return emptyOutcome('invalid', messages);
  try {
    const solution = solveSeepage(input, tiling, progress);
    const exits = exitGradients(solution);
    const worst = nearestToPiping(exits);
    const uplift = nearestToUplift(solution);
    return {
      status: 'solved',
      values: seepageValues(solution, exits, uplift),
      checks: [...pipingChecks(input, worst), ...upliftChecks(input, uplift)],
      messages: [...messages, ...remarks(solution, worst, uplift)],
      tables: inFull ? seepageTables(solution) : [],
      figures: inFull ? seepageFigures(solution, exits) : [],
      stats: { iterations: solution.iterations },
    };
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure;
    return emptyOutcome(failure.reason.code === UNSETTLED ? 'no-solution' : 'invalid', [
      ...messages,
      failure.reason,
    ]);
  }
}

function seepageValues(
  solution: SeepageSolution,
  exits: readonly Exit[],
  uplift: Uplift | undefined,
): Record<string, number> {
  const { mesh, input, seeps, discharge, imbalance } = solution;
  const worst = nearestToPiping(exits);
  const [spring] = mesh.outline
    .flatMap(({ nodes, part }) =>
      part === 'base' ? [] : nodes.filter((node) => seeps[node] && solution.inflows[node]! < 0),
    )
    .sort((a, b) => mesh.y[b]! - mesh.y[a]!);
  const [exitX, exitY] = spring === undefined ? [] : mesh.frame.world(mesh.x[spring]!, mesh.y[spring]!);
  const values: Record<keyof typeof SEEPAGE_VALUES, number | undefined> = {
    discharge: hasPermeabilities(input.ground) ? discharge : undefined,
    pipingFactor: worst && worst.critical / worst.gradient,
    upliftFactor: uplift && uplift.weight / uplift.excess,
    exitGradient: exits.reduce((most, { gradient }) => Math.max(most, gradient), 0),
    criticalGradient: worst?.critical,
    exitX,
    exitY,
    greatestPorePressure:
      input.ground.waterUnitWeight * pressureHeads(solution).reduce((a, b) => Math.max(a, b), 0),
    imbalance,
    nodes: mesh.nodeCount,
    elements: mesh.elementCount,
  };
  return applying(values);
}

function pipingChecks(
  { options: { requiredFactor, exitDepth } }: SeepageInput,
  worst: Exit | undefined,
): Check[] {
  if (requiredFactor === undefined) return [];
  const { gradient = 0, critical = 1 } = worst ?? {};
  const inputs = [
    given('ie', 'Exit gradient', gradient, 'ratio'),
    given('z', 'Depth over which it is the mean', exitDepth, 'length'),
    ...(worst ? [given('ic', 'Critical gradient, γ′/γw', critical, 'ratio')] : []),
    given('Freq', 'Required factor', requiredFactor, 'ratio'),
  ];
  return [
    check({
      id: 'piping',
      title: 'Piping',
      effect: requiredFactor * gradient,
      resistance: critical,
      quantity: 'ratio',
      working: { formula: 'Freq · ie ≤ ic', inputs },
    }),
  ];
}

function upliftChecks({ options: { requiredFactor } }: SeepageInput, uplift: Uplift | undefined): Check[] {
  if (requiredFactor === undefined || !uplift) return [];
  const inputs = [
    given('Δu', 'Pore pressure under the layer, beyond that of still water', uplift.excess, 'pressure'),
    given('σ′v', 'Effective weight of the ground above it', uplift.weight, 'pressure'),
    given('Freq', 'Required factor', requiredFactor, 'ratio'),
  ];
  return [
    check({
      id: 'uplift',
      title: 'Uplift of a tight layer',
      effect: requiredFactor * uplift.excess,
      resistance: uplift.weight,
      quantity: 'pressure',
      working: { formula: 'Freq · Δu ≤ σ′v', inputs },
    }),
  ];
}

function remarks(
  { mesh, conditions }: SeepageSolution,
  worst: Exit | undefined,
  uplift: Uplift | undefined,
): Message[] {
  const messages: Message[] = [];
  if (uplift && uplift.excess >= uplift.weight) {
    const text = `The water under "${uplift.material}" would lift the ground above it. Relieve the pressure, or add weight.`;
    messages.push(
      warning('layer-lifts', text, {
        at: mesh.frame.world(...uplift.at),
        related: [['materials', uplift.material]],
      }),
    );
  }
  if (worst && worst.gradient >= worst.critical) {
    const text = `The exit gradient in "${worst.material}" reaches the critical one, so the soil would boil or wash out. Lengthen the path, or add a filter.`;
    messages.push(
      warning('boiling', text, {
        at: mesh.frame.world(...worst.at),
        related: [['materials', worst.material]],
      }),
    );
  }
  const shore = mesh.outline.find(({ nodes: [start, middle, end] }) =>
    [start, end].some(
      (node) =>
        Math.abs(conditions.head[node]! - conditions.head[middle]!) >
        2 * Math.hypot(mesh.x[node]! - mesh.x[middle]!, mesh.y[node]! - mesh.y[middle]!) + 0.01,
    ),
  );
  if (shore) {
    const text =
      'Two different water levels meet at one point, so the flow there depends on the mesh. Part them with a cut-off or a stretch of no flow.';
    messages.push(warning('heads-meet', text, { at: mesh.frame.world(...shore.from) }));
  }
  return messages;
}
