import { type Message, warning } from '@berm/analysis';
import { roundTo } from '@berm/numerics';
import {
  clauseOf,
  type ConcreteRules,
  designMember,
  type Forces,
  LIMIT_TITLES,
  type Member,
  type MemberDesign,
  type MemberNames,
  memberVerdicts,
  passes,
  rectangle,
} from '@berm/structures';
import type { Trial } from '../../retaining-wall/checks/trial.ts';
import type { MeshedMember } from '../geometry/culvert-mesh.ts';
import type { BuiltCulvert } from '../prepare-culvert.ts';
import type { ConcreteMaterial } from '../schema/material-schema.ts';
import { MEMBER_TITLES } from '../schema/shape-schema.ts';
import { AXIAL, MOMENT, SHEAR } from '../solve/end-forces.ts';
import { Envelope } from '../solve/envelope.ts';
import type { SolvedCase } from '../solve/solve-cases.ts';
import { type DesignCut, designCuts } from './design-cuts.ts';
import { rulesOf } from './section-properties.ts';

const STATIONS_IN_SPAN = 10;
/** Bars are bent on round a joint, or back along the other face, as far as their anchorage needs. */
const FULL_ANCHORAGE = 100;
/** The top of a slab that is thicker than this has poor bond (EN 1992-1-1 8.4.2). */
const THICK_SLAB = 0.25;
/** A step in a force at a node, in kN/m or kN·m/m, for which both sides of it are checked. */
const STEP = 2;

export interface DesignedMember {
  readonly meshed: MeshedMember;
  readonly rules: ConcreteRules;
  readonly member: Member;
  readonly names: MemberNames;
  readonly design: MemberDesign;
}

export interface ConcreteDesign {
  readonly members: readonly DesignedMember[];
  readonly trials: readonly Trial[];
  readonly messages: readonly Message[];
}

/** The bars of every member, and their checks. Each case keeps its own N, V and M. */
export function designConcrete(
  { frame, combinations }: BuiltCulvert,
  material: ConcreteMaterial,
  ultimate: readonly SolvedCase[],
  service: readonly SolvedCase[],
): ConcreteDesign {
  const envelopes = [ultimate, service]
    .filter(({ length }) => length > 0)
    .map((cases) => new Envelope(cases));
  const members = frame.mesh.members.map((meshed): DesignedMember => {
    const rules = rulesOf(material, meshed, combinations.concreteStandard);
    const member = slabOf(meshed, stationCuts(meshed, envelopes), ultimate, service, rules);
    const own = material.bars?.[meshed.id === 'middle' ? 'middle' : meshed.part];
    const design = designMember(member, rules, {
      positive: own?.inner,
      negative: own?.outer,
      links: own?.links,
    });
    return { meshed, rules, member, names: namesOf(meshed), design };
  });

  const messages: Message[] = [];
  const trials = members.flatMap(({ names, design, rules }) => {
    const verdicts = memberVerdicts(design, names);
    const failing = design.isTooSmall ? verdicts.find((verdict) => !passes(verdict)) : undefined;
    if (failing) {
      const text = `${names.title}: the section is too small. No bars that are allowed meet the limit on ${LIMIT_TITLES[failing.limit]} at ${roundTo(failing.at, 2)} m along it. Thicken it.`;
      messages.push(warning('section-too-small', text));
    }
    return verdicts.map(({ part, limit, title, ...verdict }): Trial => ({
      ...verdict,
      id: `${names.id}-${limit}`,
      title: `${part}: ${LIMIT_TITLES[limit]}`,
      clause: clauseOf(limit, rules),
      caseTitle: title,
    }));
  });
  return { members, trials, messages };
}

function namesOf({ id, part }: MeshedMember): MemberNames {
  return {
    id,
    title: MEMBER_TITLES[id],
    position: part === 'walls' || id.endsWith('chamfer') ? 'From the foot' : 'From the left',
    faces:
      id === 'middle'
        ? { positive: 'right face', negative: 'left face' }
        : { positive: 'inner face', negative: 'outer face' },
  };
}

/** Even steps along each span, the joints and their faces, both sides of any point load, and wherever a force peaks. */
function stationCuts(member: MeshedMember, envelopes: readonly Envelope[]): DesignCut[] {
  const cuts = designCuts(member);
  const ends = [...new Set([0, member.axis.length, ...member.joints.map(({ position }) => position)])].sort(
    (a, b) => a - b,
  );
  const chosen = new Set<number>();
  const choose = (position: number, among: readonly DesignCut[]): void =>
    void chosen.add(
      among.reduce((a, b) =>
        Math.abs(b.position - position) < Math.abs(a.position - position) - 1e-9 ? b : a,
      ).offset,
    );
  ends.slice(1).forEach((to, index) => {
    const from = ends[index]!;
    const span = cuts
      .filter(({ position }) => position >= from && position <= to)
      .slice(index > 0 ? 1 : 0, to < member.axis.length ? -1 : undefined);
    const count = Math.min(STATIONS_IN_SPAN, Math.ceil((2 * (to - from)) / member.thickness - 1e-6));
    for (let step = 0; step <= count; step++) choose(from + ((to - from) * step) / count, span);
    for (const { position, reach } of member.joints)
      for (const face of [position - reach, position + reach])
        if (face > from && face < to) choose(face, span);
    for (const envelope of envelopes)
      for (const force of [MOMENT, SHEAR])
        for (const way of [1, -1] as const) chosen.add(envelope.extreme(span, force, way).cut.offset);
  });
  const { high, low } = envelopes[0]!;
  for (let index = 2; index < cuts.length; index += 2) {
    const { offset } = cuts[index]!;
    const isStep = [high, low].some((values) =>
      [AXIAL, SHEAR, MOMENT].some((force) => {
        const [before, after] = [values[offset - 3 + force]!, values[offset + force]!];
        return Math.abs(after - before) > STEP + 0.05 * Math.abs(after);
      }),
    );
    if (isStep) chosen.add(offset - 3).add(offset);
  }
  return cuts.filter(({ offset }) => chosen.has(offset));
}

function slabOf(
  { id, part, axis, thickness, joints }: MeshedMember,
  cuts: readonly DesignCut[],
  ultimate: readonly SolvedCase[],
  service: readonly SolvedCase[],
  rules: ConcreteRules,
): Member {
  const outline = rectangle(1, thickness);
  const forcesIn = (cases: readonly SolvedCase[], { offset, forShear }: DesignCut): Forces[] =>
    cases.map(({ forces }) => ({
      axial: forces[offset + AXIAL]!,
      moment: forces[offset + MOMENT]!,
      shear: forces[forShear.offset + SHEAR]!,
    }));
  const isOpenTop = part === 'walls' && !joints.some(({ position }) => position > 0);
  return {
    length: axis.length,
    width: 1,
    form: 'slab',
    hasManyCases: true,
    stations: cuts.map((cut) => ({
      at: cut.position,
      part: MEMBER_TITLES[id],
      outline,
      ultimate: forcesIn(ultimate, cut),
      service: forcesIn(service, cut),
    })),
    ultimateCases: ultimate.map(({ title }) => title),
    serviceCases: service.map(({ title, combination }) => ({
      title,
      state: combination.serviceState ?? 'characteristic',
    })),
    runOn: [FULL_ANCHORAGE, isOpenTop ? Math.max(0.01, thickness - 2 * rules.cover) : FULL_ANCHORAGE],
    ...(part !== 'walls' &&
      thickness > THICK_SLAB && { poorBond: part === 'roof' ? 'negative' : 'positive' }),
    isSymmetric: id === 'middle',
  };
}
