import {
  error,
  hasErrors,
  info,
  type Message,
  numberColumn,
  type Progress,
  type Proposal,
  rankColumn,
  type Table,
  tabulate,
  textColumn,
  warning,
} from '@berm/analysis';
import { distance } from '@berm/drawing';
import { roundTo } from '@berm/numerics';
import { layerId, type ProductLayer, supportOf, withLayers } from '../reinforcement/product-layer.ts';
import { isGrouted } from '../reinforcement/product-library.ts';
import { prepareSlope } from '../slope/prepare-slope.ts';
import { isSearch } from '../slope/schema/surface-schema.ts';
import type { SlopeInput } from '../slope/slope-input.ts';
import { LayoutJudge } from './layout-judge.ts';
import { FaceReinforcer } from './reinforce-face.ts';
import { TargetFace } from './target-face.ts';
import type { TargetInput } from './target-input.ts';
import { type TargetRules, targetRules } from './target-rules.ts';

/** A design reports progress about this many times. The count is only an estimate, so the share never reaches 1. */
const USUAL_REPORTS = 150;

/** Layers that bring an analysis to its required factor, on the face that fails in each direction of sliding. */
export function designToTarget(input: TargetInput, progress?: Progress): Proposal {
  const refuse = (...messages: Message[]): Proposal => ({ changes: [], messages });
  const { messages, design } = prepareSlope(input);
  if (hasErrors(messages)) return refuse(...messages.filter(({ severity }) => severity === 'error'));
  if (design.combinations.some(({ requiredFactor }) => requiredFactor === undefined))
    return refuse(
      error('no-target', 'There is no target. Give the analysis a required factor or a design code.'),
    );
  if (!isSearch(input.options.surface))
    return refuse(
      error(
        'target-needs-search',
        'Layers move the critical surface, so one given surface cannot design them. Choose a search.',
      ),
    );
  const rules = targetRules(input);
  if (Array.isArray(rules)) return refuse(...rules);

  let reports = 0;
  const report = (): void => progress?.(1 - Math.exp(-++reports / USUAL_REPORTS));
  const layers: ProductLayer[] = [];
  const remarks: Message[] = [];
  let { options } = input;
  const directions = options.direction === 'either' ? (['left', 'right'] as const) : [options.direction];
  for (const direction of directions) {
    const oneWay = {
      ...input,
      ground: withEarlier(input, layers, rules),
      options: { ...options, direction },
    };
    const { passes, worst } = new LayoutJudge(oneWay, rules, report).own([]);
    if (passes || !worst) continue;
    const face = TargetFace.under(worst.critical);
    if (!face)
      return refuse(
        error('no-face', 'The slip that fails is under level ground, where there is no face to reinforce.'),
      );
    // A slab that slides down a face pushes on layers that dip by more than the face leans, and gets nothing from them.
    const steepestDip = Math.floor(90 - face.steepest + 1e-6);
    const isTooSteep = rules.inclination > steepestDip;
    const isFlattened = isTooSteep && options.reinforcement?.inclination === undefined;
    const inclination = isFlattened ? steepestDip : rules.inclination;
    const found = new FaceReinforcer(oneWay, { ...rules, inclination }, face, worst, report).design();
    const fault = `Layers that dip by more than ${steepestDip}° do not hold a thin slab on so steep a face`;
    if ('severity' in found)
      return refuse(
        found,
        ...(isTooSteep && !isFlattened
          ? [info('layers-too-steep', `${fault}. Lower their inclination.`)]
          : []),
      );
    if (isFlattened) remarks.push(info('layers-flattened', `${fault}, so that is their inclination.`));
    layers.push(...found.layers);
    if (found.minDepth !== undefined)
      options = {
        ...options,
        surface: { ...options.surface, minDepth: found.minDepth } as typeof options.surface,
      };
  }

  const { passes, worst } = new LayoutJudge({ ...input, options }, rules, report).own(layers);
  if (!passes)
    return refuse(
      error(
        'target-unconfirmed',
        'The analysis does not confirm the design. Limit it to one face, with a direction of sliding or a range of exits.',
      ),
    );
  const reached = worst
    ? `F is ${roundTo(worst.factor, 3)}, against ${roundTo(worst.combination.requiredFactor!, 3)} required`
    : 'nothing tends to slide';
  if (layers.length === 0)
    return {
      changes: [],
      placement: { supports: [] },
      messages: [info('no-reinforcement-required', `No reinforcement is required: ${reached}.`)],
    };

  const skin =
    options !== input.options && 'minDepth' in options.surface ? options.surface.minDepth : undefined;
  const total = layers.reduce((sum, { head, tip }) => sum + distance(head, tip), 0);
  return {
    changes: skin === undefined ? [] : [{ path: ['surface'], value: options.surface }],
    placement: {
      supports: layers.map((layer, index) => ({
        name: `${isGrouted(layer.type.product) ? 'Nail row' : 'Layer'} ${index + 1}`,
        ...supportOf(layer, rules),
      })),
    },
    schedule: scheduleOf(layers),
    messages: [
      info(
        'target-reached',
        `With ${layers.length} layers, ${roundTo(total, 1)} m in all, ${reached}. Circles and two-part wedges were searched as well, but no wedge under the toe: search for any shape if there is a weak seam.`,
      ),
      ...remarks,
      ...(skin === undefined
        ? []
        : [
            warning(
              'skin-left-to-facing',
              `The soil between the layers cannot reach the target by itself, so the facing must hold it. The search is set to leave out slips less than ${skin} m deep.`,
            ),
          ]),
    ],
  };
}

/** The layers of an earlier face, under ids that those of the next will not take. */
function withEarlier(
  { ground }: SlopeInput,
  layers: readonly ProductLayer[],
  rules: TargetRules,
): SlopeInput['ground'] {
  const { section, ...rest } = withLayers(ground, layers, rules);
  const earlier = new Set(layers.map((_, index) => layerId(index)));
  const supports = Object.entries(section.supports).map(
    ([id, support]) => [earlier.has(id) ? `earlier ${id}` : id, support] as const,
  );
  return { ...rest, section: { ...section, supports: Object.fromEntries(supports) } };
}

function scheduleOf(layers: readonly ProductLayer[]): Table {
  return tabulate<ProductLayer>('layers', 'Layers', layers, [
    rankColumn('layer', 'Layer'),
    numberColumn('level', 'Level', 'length', 2, ({ head }) => head[1]),
    numberColumn('length', 'Length', 'length', 2, ({ head, tip }) => distance(head, tip)),
    textColumn('product', 'Product', ({ type }) => ({ entity: ['products', type.id] })),
    numberColumn('strength', 'Long-term strength', 'forcePerLength', 1, ({ type }) => type.strength),
  ]);
}
