import {
  clauseOf,
  concreteRules,
  designMember,
  LIMIT_TITLES,
  type Member,
  memberVerdicts,
  rectangle,
  tee,
} from '@berm/structures';
import type { SectionOf } from '../schema/section-schema.ts';
import { type SolvedWall, titleOf } from '../solve/solved-wall.ts';
import { supportsOf } from '../stages/generate-stages.ts';
import { envelopeCases } from './design-cases.ts';
import { depthOf, halvesBetween, stationHalves } from './envelope.ts';
import type { NamedSegment, SectionDesign } from './section-design.ts';

const STATIONS = { spacing: 0.5, most: 24 };
/** Bars run this far into the next section, or into a slab at the head, in metres. */
const STARTER = 2;

/** A diaphragm as a slab, or a T-section as a beam whose rib is the positive face. */
export function designDiaphragm(
  wall: SolvedWall,
  segment: NamedSegment,
  section: SectionOf<'diaphragm' | 't-section'>,
): SectionDesign {
  const { mesh } = wall;
  const { top, bottom, key, title } = segment;
  const rules = concreteRules(section.concrete, wall.runs.standard);
  const { ultimate, service } = envelopeCases(wall);
  const spacing = Math.max(STATIONS.spacing, (bottom - top) / STATIONS.most);
  const halves = stationHalves(
    mesh,
    halvesBetween(mesh, top, bottom),
    spacing,
    ultimate.map(({ extremes }) => extremes.values),
  );
  const outline =
    section.kind === 'diaphragm'
      ? rectangle(1, section.thickness)
      : tee(section.spacing, section.thickness, section.ribThickness, section.thickness + section.ribLength);
  // The two halves at a node are the sections just above it and just below.
  const placeOf = (half: number): number => depthOf(mesh, half) - top + (half % 2 === 0 ? 1e-6 : -1e-6);
  const stations = halves.map((half) => {
    const inOne = (cases: typeof ultimate): Member['stations'][number]['ultimate'] =>
      cases.map((each) => segment.inOne(each.forcesAt(half))[0]!);
    return { at: placeOf(half), part: title, outline, ultimate: inOne(ultimate), service: inOne(service) };
  });
  const bend = outline.depth - 2 * rules.cover;
  const isTiedIn =
    top > 0 ||
    supportsOf(wall.input.options).some(([, { kind, depth }]) => kind === 'restraint' && depth === 0);
  const member: Member = {
    length: bottom - top,
    width: section.kind === 'diaphragm' ? 1 : section.ribThickness,
    form: section.kind === 'diaphragm' ? 'slab' : 'beam',
    stations,
    ultimateCases: ultimate.map((each) => each.title),
    serviceCases: service.map((each) => ({ title: each.title, state: each.state! })),
    runOn: [isTiedIn ? STARTER : bend, bottom < wall.length ? STARTER : bend],
  };
  const design = designMember(member, rules, {
    positive: section.bars.back,
    negative: section.bars.front,
    links: section.bars.links,
  });
  const names = {
    id: key,
    title,
    position: top > 0 ? 'Depth in this section' : 'Depth below the head',
    faces: { positive: 'retained face', negative: 'excavated face' },
  };
  const trials = memberVerdicts(design, names).map(
    ({ limit, at, title: edge, effect, resistance, quantity, working }) => {
      const half = halves.reduce((nearest, each) =>
        Math.abs(placeOf(each) - at) < Math.abs(placeOf(nearest) - at) ? each : nearest,
      );
      const step = [...ultimate, ...service].find((each) => each.title === edge)?.extremes.steps[half];
      const caseTitle = step && titleOf(wall, step);
      return {
        id: `${key}-${limit}`,
        title: `${title}: ${LIMIT_TITLES[limit]}`,
        clause: clauseOf(limit, rules),
        caseTitle,
        effect,
        resistance,
        quantity,
        working,
      };
    },
  );
  return { segment, trials, rules, slab: { member, design, names } };
}
