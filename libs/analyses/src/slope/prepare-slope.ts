import { error, hasErrors, type Message, type Progress, warning } from '@berm/analysis';
import { type SlopeCombinations, slopeCombinations } from '@berm/codes';
import { sortedEntries } from '@berm/fields';
import {
  formatPoint,
  inspectGround,
  JOIN_DISTANCE,
  mirrorTiling,
  SoilProbe,
  type Tiling,
  UNFACTORED,
  withoutWorks,
} from '@berm/ground';
import { lastingLoads } from '../resolve-actions.ts';
import { diagnoseSeepageSource } from '../finite-elements/seepage/seeping-ground.ts';
import { diagnoseOptions } from './diagnose-options.ts';
import { Path } from './engine/slip-surface.ts';
import { type SectionParts, type SlopeSection, slopeSection } from './engine/slope-section.ts';
import { diagnoseCyclic } from './quake/cyclic-effects.ts';
import { inOrder, isOpenEnd } from './search/given-surfaces.ts';
import type { SlopeInput } from './slope-input.ts';
import { diagnoseStages, drawnDown } from './staged/drawn-down.ts';
import { elementOf, SupportCapacity } from './supports/support-capacity.ts';
import { buriedStretches } from './surfaces/buried-stretches.ts';
import { slopeWater } from './water/slope-water.ts';
import { TrenchDrainage } from './water/trench-drainage.ts';
import { buildWorks } from './works/build-works.ts';
import { diagnoseStabilising } from './works/diagnose-works.ts';

export interface PreparedSlope {
  readonly messages: readonly Message[];
  /** One for each direction of sliding that is asked for. It is empty when a message is an error. */
  readonly sections: readonly SlopeSection[];
  readonly design: SlopeCombinations;
  /** The ground before and after its works were built, where they reshape it. */
  readonly earthworks?: { readonly natural: Tiling; readonly built: Tiling };
}

/**
 * Checks an input and compiles its section, with its works built. `reshaped` takes the place of the section's
 * regions, and the ground is then not checked.
 */
export function prepareSlope(input: SlopeInput, reshaped?: Tiling, progress?: Progress): PreparedSlope {
  const { options, loadCases } = input;
  const water = slopeWater(input, progress);
  const natural = reshaped ? { messages: [], tiling: reshaped } : inspectGround(withoutWorks(water.ground));
  const design = designOf(input);
  const related = Object.keys(loadCases).map((id) => ['loadCases', id]);
  const settings = [
    ...water.messages,
    ...diagnoseOptions(input),
    ...design.problems.map((problem) => ({ ...problem, related })),
  ];
  if (!natural.tiling || hasErrors(settings))
    return { messages: [...natural.messages, ...settings], sections: [], design };

  const built = buildWorks(water.ground, natural.tiling);
  const { ground, tiling, works } = built;
  // Supports are judged against the ground as the works leave it.
  const inspected =
    reshaped || tiling === natural.tiling ? natural : inspectGround(withoutWorks(water.ground), tiling);
  const messages = [
    ...inspected.messages,
    ...settings,
    ...built.messages,
    ...diagnoseStabilising(built, options),
    ...diagnoseStages(ground, tiling, options),
    ...diagnoseCyclic(ground, options),
  ];
  if (hasErrors(messages)) return { messages, sections: [], design };

  const parts: SectionParts = {
    ground: options.drawdown ? drawnDown(ground, options.drawdown) : ground,
    before: options.drawdown || options.seismic?.staged ? ground : undefined,
    works,
    drains: works.flatMap(({ id, work }) => (work.kind === 'trenches' ? new TrenchDrainage(id, work) : [])),
    lastingLoads: options.loadFactor ? new Set() : lastingLoads(ground, loadCases),
  };
  const tilings = [
    ...(options.direction === 'right' ? [] : [tiling]),
    ...(options.direction === 'left' ? [] : [mirrorTiling(tiling)]),
  ];
  const sections = tilings.map((oriented) => slopeSection(parts, oriented));
  messages.push(...diagnosePlaces(input, sections[0]!), ...diagnoseGrip(sections[0]!, design));
  const earthworks = tiling === natural.tiling ? undefined : { natural: natural.tiling, built: tiling };
  if (earthworks && options.seepage !== undefined) {
    const text =
      'The seepage flows through the ground as it is drawn, without the works. Draw any that would dam or drain it into the section.';
    messages.push(warning('seepage-without-works', text));
  }
  return { messages, sections: hasErrors(messages) ? [] : sections, design, earthworks };
}

/** The faults that can be found without solving the seepage. Those of a drawdown depend on it. */
export function diagnoseSlope(input: SlopeInput): readonly Message[] {
  if (!input.seepage) return prepareSlope(input).messages;
  const options = { ...input.options, drawdown: undefined };
  return [
    ...prepareSlope({ ...input, options, seepage: undefined }).messages,
    ...diagnoseSeepageSource(input.seepage),
  ];
}

/** Cyclic effects belong to the seismic combinations, or to all where there is none, and outlast the shaking. */
function designOf({ options, loadCases }: SlopeInput): SlopeCombinations {
  const { designCode: code, seismic, requiredFactor } = options;
  const design = slopeCombinations({ code, loadCases, seismic, requiredFactor });
  if (!seismic?.cyclic) return design;
  const hasSeismic = design.combinations.some(({ situation }) => situation === 'seismic');
  const still = seismic.cyclic.when === 'after' && { kh: 0, kv: 0 };
  const combinations = design.combinations.map((combination) =>
    hasSeismic && combination.situation !== 'seismic'
      ? combination
      : { ...combination, situation: 'seismic' as const, ...still },
  );
  return { ...design, combinations };
}

/** Checks the slip surface and the search limits against the ground. */
function diagnosePlaces(
  { options: { surface } }: SlopeInput,
  { compiled: { frame }, groundLine }: SlopeSection,
): Message[] {
  if (surface.kind === 'log-spiral') return [];
  if (surface.kind !== 'polyline') {
    return (['entry', 'exit'] as const).flatMap((name) => {
      const ends = surface[name]?.map((x) => frame.localX(x));
      const misses =
        ends &&
        (Math.min(...ends) > groundLine.right + JOIN_DISTANCE ||
          Math.max(...ends) < groundLine.left - JOIN_DISTANCE);
      return misses
        ? [
            error(
              'limit-outside-section',
              `The ${name} range lies outside the section. Move it onto the ground.`,
            ),
          ]
        : [];
    });
  }
  const { points, startsVertically, endsVertically } = inOrder(
    surface.points.map((point) => frame.local(point)),
  );
  const path = Path.through(points);
  if (buriedStretches(path, groundLine).length === 0) {
    return [
      error('surface-above-ground', 'The slip surface is nowhere under the ground. Lower it.', {
        at: surface.points[0],
      }),
    ];
  }
  const ends = [...(startsVertically ? [] : [path.left]), ...(endsVertically ? [] : [path.right])];
  return ends
    .filter((x) => isOpenEnd(path, groundLine, x))
    .map((x) => {
      const at = frame.world(x, path.levelAt(x));
      const text = `The slip surface stops under the ground at ${formatPoint(at)}, and is carried straight on. For a crack, end it with a vertical piece.`;
      return warning('surface-extended', text, { at });
    });
}

function diagnoseGrip({ ground, compiled }: SlopeSection, { combinations }: SlopeCombinations): Message[] {
  return sortedEntries(ground.section.supports).flatMap(([id, support]) => {
    const { bond } = elementOf(support, ground);
    if (bond?.model !== 'frictional') return [];
    const probe = new SoilProbe(compiled, UNFACTORED);
    if (!new SupportCapacity(id, ground, probe, combinations[0]!).outgripsSoil) return [];
    const place = { path: ['sections', ground.sectionId, 'supports', id, 'bond'], at: support.head };
    const fault = `The bond of "${id}" is stronger than the soil round it`;
    if (bond.beyondSoilStrength === 'prohibit')
      return [error('bond-exceeds-soil', `${fault}. Lower it.`, place)];
    const used =
      bond.beyondSoilStrength === 'limit' ? 'the soil’s strength is used' : 'it is used all the same';
    return [warning('bond-exceeds-soil', `${fault}; ${used}.`, place)];
  });
}
