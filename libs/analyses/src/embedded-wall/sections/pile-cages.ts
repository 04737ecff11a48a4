import { sortedEntries } from '@berm/fields';
import { roundTo } from '@berm/numerics';
import {
  clauseOf,
  concreteRules,
  designPile,
  type Limit,
  LIMIT_TITLES,
  type PileCage,
  type PileCase,
} from '@berm/structures';
import type { Trial } from '../../retaining-wall/checks/trial.ts';
import type { SectionOf } from '../schema/section-schema.ts';
import { type SolvedWall, titleOf } from '../solve/solved-wall.ts';
import { type EnvelopeCase, envelopeCases } from './design-cases.ts';
import { depthOf, halvesBetween } from './envelope.ts';
import type { CageZone, NamedSegment, SectionDesign } from './section-design.ts';

/** A lighter cage is worth making where the moment is under this share of its peak for so many metres. */
const LIGHTER = { share: 0.5, length: 2 };

/** Bored piles with up to three automatic cages, or the engineer's own. Each lap is added in the schedule. */
export function designCages(
  wall: SolvedWall,
  segment: NamedSegment,
  section: SectionOf<'piles'>,
): SectionDesign {
  const { mesh } = wall;
  const rules = concreteRules(section.concrete, wall.runs.standard);
  const { ultimate, service } = envelopeCases(wall);
  const own = sortedEntries(section.cages)
    .map(([, cage]) => cage)
    .filter(({ depth }) => depth < segment.bottom)
    .sort((a, b) => a.depth - b.depth);
  const starts: { depth: number; cage?: PileCage }[] =
    own.length > 0
      ? [
          ...(own[0]!.depth > segment.top ? [{ depth: segment.top }] : []),
          ...own.map((cage) => ({ depth: Math.max(segment.top, cage.depth), cage })),
        ]
      : automaticStarts(wall, segment, ultimate).map((depth) => ({ depth }));

  const zones = starts.flatMap(({ depth: top, cage }, index): CageZone[] => {
    const bottom = starts[index + 1]?.depth ?? segment.bottom;
    if (bottom - top < 1e-6) return [];
    // Shear shifts the pull in the bars by about a diameter.
    const halves = halvesBetween(
      mesh,
      Math.max(segment.top, top - section.diameter),
      Math.min(segment.bottom, bottom + section.diameter),
    );
    const casesOf = (edge: EnvelopeCase): PileCase[] => {
      const { values, steps } = edge.extremes;
      const half = halves.reduce((peak, each) =>
        Math.abs(values[each]!) > Math.abs(values[peak]!) ? each : peak,
      );
      const title = `${titleOf(wall, steps[half]!)}, at ${roundTo(depthOf(mesh, half), 2)} m`;
      return segment.inOne(edge.forcesAt(half)).map((forces) => ({ ...forces, title }));
    };
    const cases = ultimate.flatMap(casesOf);
    const inService = service.flatMap((edge) =>
      casesOf(edge).map((each) => ({ ...each, state: edge.state! })),
    );
    return [{ ...designPile(section.diameter, cases, rules, cage, inService), top, bottom, cases }];
  });
  const trials = zones.flatMap(({ verdicts }) =>
    (Object.keys(LIMIT_TITLES) as Limit[]).flatMap((limit): Trial[] => {
      const verdict = verdicts[limit];
      const named = {
        id: `${segment.key}-${limit}`,
        title: `${segment.title}: ${LIMIT_TITLES[limit]}`,
        clause: clauseOf(limit, rules),
      };
      return verdict ? [{ ...verdict, ...named, caseTitle: verdict.title }] : [];
    }),
  );
  return { segment, trials, rules, zones };
}

function automaticStarts(
  { mesh }: SolvedWall,
  { top, bottom, width }: NamedSegment,
  ultimate: readonly EnvelopeCase[],
): number[] {
  const halves = halvesBetween(mesh, top, bottom);
  const sizes = halves.map((half) =>
    Math.max(...ultimate.map((edge) => Math.abs(edge.forcesAt(half).moment))),
  );
  const least = LIGHTER.share * Math.max(...sizes);
  const heavy = halves.filter((_, index) => sizes[index]! >= least).map((half) => depthOf(mesh, half));
  const [from, to] = [Math.floor(2 * (heavy[0]! - width)) / 2, Math.ceil(2 * (heavy.at(-1)! + width)) / 2];
  return [
    top,
    ...(from - top >= LIGHTER.length ? [from] : []),
    ...(bottom - to >= LIGHTER.length ? [to] : []),
  ];
}
