import {
  type FieldChange,
  hasErrors,
  info,
  type Message,
  type Progress,
  type Proposal,
  warning,
} from '@berm/analysis';
import { sortedEntries } from '@berm/fields';
import { roundTo } from '@berm/numerics';
import { leastPassing } from '../reinforcement/least-passing.ts';
import { byStrength } from '../reinforcement/product-library.ts';
import type { Trial } from '../retaining-wall/checks/trial.ts';
import type { Surroundings } from '../retaining-wall/prepare-wall.ts';
import { analyseBlock, type BlockAnalysis } from './analyse-block.ts';
import { LEAST_ANCHORAGE } from './layer-checks.ts';
import { nailsOf } from './nail-rows.ts';
import {
  blockSurroundings,
  LEAST_HEEL,
  LEAST_WIDTH,
  type PreparedBlock,
  prepareBlock,
} from './prepare-block.ts';
import { reinforcedBlock, widened } from './reinforced-block.ts';
import { productsInUse, type ReinforcedWallInput } from './reinforced-wall-input.ts';
import { LARGEST_BLOCK, type ReinforcedWallDefinition } from './reinforced-wall-schema.ts';
import { layerTables } from './results/block-tables.ts';

const STEP = 0.1;
/** As a share of the height. */
const WIDEST = 2.5;
/** Slips through the block can need more strength than the layers do alone. These multiples of that are tried in turn. */
const RESERVES = [1, 1.15, 1.35, 1.6, 2];
/** The layers are strong enough once a block this much wider than the narrowest holds those slips. */
const ROOMY = 1.25;

/** The narrowest block, in steps of 100 mm, that passes every check that its width can mend, with the weakest products that hold. */
export function designBlock(input: ReinforcedWallInput, progress?: Progress): PreparedBlock {
  const { options } = input;
  const surroundings = blockSurroundings(input);
  const block = reinforcedBlock(options.block);
  if ('severity' in block) return prepareBlock(input, surroundings);

  let reserve = 1;
  let tried = 0;
  const report = (): void => progress?.(1 - Math.exp(-++tried / 150));
  const atWidth = (steps: number): PreparedBlock => {
    const shape = widened(options.block, block, steps * STEP - (block.heel[0] - block.toe[0]));
    return withProducts({ ...input, options: { ...options, block: shape } }, surroundings, reserve);
  };
  const narrowest = Math.ceil(
    Math.max(LEAST_WIDTH * block.height, 2 * LEAST_HEEL - block.toe[0]) / STEP - 1e-9,
  );
  const limit = Math.max(
    narrowest,
    Math.floor(Math.min(LARGEST_BLOCK, WIDEST * block.height + 2 * LEAST_ANCHORAGE) / STEP),
  );
  // The section may end before the widest block does.
  const widest = atWidth(limit).built
    ? limit
    : leastPassing(narrowest, limit, (steps) => !atWidth(steps).built) - 1;
  if (widest < narrowest) return atWidth(narrowest);

  const failuresAt = (steps: number, withSlips: boolean): Set<string> | undefined => {
    const { built } = atWidth(steps);
    report();
    return built && failuresOf(analyseBlock(built, withSlips, report));
  };
  const leastFrom = (least: number, withSlips: boolean): number => {
    const first = failuresAt(least, withSlips);
    if (first?.size === 0) return least;
    const hopeless = failuresAt(widest, withSlips)!;
    const passes = (failures: Set<string> | undefined): boolean =>
      failures !== undefined && [...failures].every((id) => hopeless.has(id));
    return passes(first)
      ? least
      : leastPassing(least + 1, widest, (steps) => passes(failuresAt(steps, withSlips)));
  };
  const rigid = leastFrom(narrowest, false);
  if (!options.overall.enabled || failuresAt(rigid, true)?.size === 0) return atWidth(rigid);

  const roomy = Math.min(widest, Math.ceil(ROOMY * rigid));
  for (reserve of RESERVES) {
    const failures = [...(failuresAt(roomy, true) ?? [])];
    if (!failures.some((id) => id.startsWith('tieback') || id.startsWith('compound'))) break;
  }
  return atWidth(leastFrom(rigid, true));
}

function failuresOf(analysis: BlockAnalysis): Set<string> {
  const failed = failedIn(analysis).map(({ id }) => id);
  return new Set(
    analysis.internal.some(({ layer }) => layer.anchored < LEAST_ANCHORAGE - 1e-9)
      ? [...failed, 'anchorage']
      : failed,
  );
}

function failedIn(analysis: BlockAnalysis): Pick<Trial, 'id' | 'title'>[] {
  return [...analysis.trials, ...nailsOf(analysis).checks].filter(
    ({ effect, resistance }) => effect > resistance,
  );
}

/** Gives each layer the weakest product that holds it and is no weaker than those above, and a wrap its return. */
function withProducts(
  input: ReinforcedWallInput,
  surroundings: Surroundings,
  reserve: number,
): PreparedBlock {
  const { options, library } = input;
  const allowed = options.products?.length ? options.products : productsInUse(options);
  const types = byStrength(library).filter(({ id }) => allowed.includes(id));
  const first = prepareBlock(input, surroundings);
  if (!first.built) return first;

  const { internal } = analyseBlock(first.built, false);
  const ruptures = internal.filter(({ id }) => id === 'rupture');
  let rank = 0;
  const chosen = first.built.layers.map(({ level }) => {
    const needed = Math.max(
      ...ruptures
        .filter(({ layer }) => layer.level === level)
        .map(({ effect, resistance, layer }) => (reserve * effect * layer.strength) / resistance),
    );
    const holds = ({ strength, product }: (typeof types)[number]): boolean =>
      Math.min(
        strength,
        options.facing.kind === 'wrapped' ? Infinity : (product.connectionStrength ?? Infinity),
      ) >= needed;
    while (rank < types.length - 1 && !holds(types[rank]!)) rank++;
    return { depth: roundTo(Math.max(0, -level - options.layers.spacing / 2), 3), product: types[rank]!.id };
  });
  const changes = chosen.filter(({ product }, index) => index > 0 && product !== chosen[index - 1]!.product);
  const typed: ReinforcedWallDefinition = {
    ...options,
    layers: { ...options.layers, product: chosen[0]!.product },
    zones: Object.fromEntries(changes.map((zone, index) => [`zone-${index + 1}`, zone])),
  };
  if (options.facing.kind !== 'wrapped') return prepareBlock({ ...input, options: typed }, surroundings);

  // The shortest return lies under the least cover, so what it needs is enough for any.
  const shortest = prepareBlock(
    { ...input, options: { ...typed, facing: { kind: 'wrapped', returnLength: LEAST_ANCHORAGE } } },
    surroundings,
  );
  if (!shortest.built) return shortest;
  const needed = Math.max(
    ...analyseBlock(shortest.built, false).internal.map(({ layer }) => layer.returnLength!),
  );
  const returnLength = Math.min(LARGEST_BLOCK, roundTo(Math.ceil(needed / STEP - 1e-9) * STEP, 3));
  return prepareBlock(
    { ...input, options: { ...typed, facing: { kind: 'wrapped', returnLength } } },
    surroundings,
  );
}

/** The design as edits, which leave the wall in check mode. */
export function proposeBlock(input: ReinforcedWallInput, progress?: Progress): Proposal {
  const { built, messages } = designBlock(input, progress);
  if (!built || hasErrors(messages))
    return { changes: [], messages: messages.filter(({ severity }) => severity === 'error') };
  const [before, after] = [input.options, built.input.options];
  const zoneIds = new Set([before, after].flatMap(({ zones }) => sortedEntries(zones).map(([id]) => id)));
  const fields: [FieldChange['path'], (options: ReinforcedWallDefinition) => unknown][] = [
    [
      ['block', after.block.kind === 'generated' ? 'width' : 'corners'],
      ({ block }) => (block.kind === 'generated' ? block.width : block.corners),
    ],
    [['layers', 'product'], ({ layers }) => layers.product],
    [
      ['facing', 'returnLength'],
      ({ facing }) => (facing.kind === 'wrapped' ? facing.returnLength : undefined),
    ],
    ...[...zoneIds].map((id): (typeof fields)[number] => [['zones', id], ({ zones }) => zones?.[id]]),
  ];
  const changes = fields
    .filter(([, read]) => JSON.stringify(read(before)) !== JSON.stringify(read(after)))
    .map(([path, read]) => ({ path, value: read(after) }));

  const analysis = analyseBlock(built, after.overall.enabled);
  const left = [...new Set(failedIn(analysis).map(({ title }) => title.toLowerCase()))];
  const width = roundTo(built.block.heel[0] - built.block.toe[0], 2);
  const remarks: Message[] = [
    info(
      'block-sized',
      `The block is ${width} m wide at its base. It is never narrower than ${LEAST_WIDTH} of its height, and anchors every layer by ${LEAST_ANCHORAGE} m.`,
    ),
    ...(left.length > 0
      ? [
          warning(
            'checks-left',
            `No width mends these checks, which are left to you: ${left.join('; ')}. Try closer layers or stronger products.`,
          ),
        ]
      : []),
  ];
  return {
    changes: before.mode === 'design' ? [...changes, { path: ['mode'], value: 'check' }] : changes,
    messages: remarks,
    schedule: layerTables(analysis)[0]!,
  };
}
