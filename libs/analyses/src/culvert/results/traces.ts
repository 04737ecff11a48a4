import { utilisationOf } from '@berm/analysis';
import {
  bendingVerdict,
  crackVerdict,
  END_FORCES,
  faceOf,
  firstCrack,
  linkArea,
  shearVerdict,
  stressVerdict,
} from '@berm/structures';
import type { CulvertAnalysis } from '../analyse-culvert.ts';
import type { MeshedMember } from '../geometry/culvert-mesh.ts';
import { genericLimits, genericUtilisation } from '../members/generic-sections.ts';
import { cutsOf, forcesAt, SHEAR } from '../solve/end-forces.ts';
import type { Envelope } from '../solve/envelope.ts';
import { loadingOf, type SolvedCase } from '../solve/solve-cases.ts';
import type { Trace } from './frame-diagram.ts';

function trace(member: MeshedMember, positions: readonly number[], values: readonly number[]): Trace {
  return { member, positions, high: values, low: values };
}

export function forceTraces({ frame }: CulvertAnalysis, { high, low }: Envelope, force: number): Trace[] {
  return frame.mesh.members.map((member) => {
    const at = (values: Float64Array, offset: number): number => values[offset + force]!;
    const isStep = (values: Float64Array, offset: number): boolean =>
      Math.abs(at(values, offset) - at(values, offset - 3)) > 0.01;
    const cuts = cutsOf(member).filter(
      ({ offset }, index) => index % 2 === 1 || index === 0 || isStep(high, offset) || isStep(low, offset),
    );
    return {
      member,
      positions: cuts.map(({ position }) => position),
      high: cuts.map(({ offset }) => at(high, offset)),
      low: cuts.map(({ offset }) => at(low, offset)),
    };
  });
}

/** The net pressure that is spread on each element, positive inward. */
export function loadTraces(analysis: CulvertAnalysis, solved: SolvedCase): Trace[] {
  const { held } = loadingOf(analysis, solved);
  return analysis.frame.mesh.members.map((member) => {
    const { positions, firstElement, inside } = member;
    const pressures = positions.slice(1).map((end, index) => {
      const at = END_FORCES * (firstElement + index) + SHEAR;
      return (inside * (held[at]! - held[at + 3]!)) / (end - positions[index]!);
    });
    const middles = positions.slice(1).map((end, index) => (end + positions[index]!) / 2);
    return trace(
      member,
      [0, ...middles, member.axis.length],
      [pressures[0]!, ...pressures, pressures.at(-1)!],
    );
  });
}

/** The greatest pressure on the springs over some cases. It is 0 where a member has lifted off. */
export function pressureTraces({ frame }: CulvertAnalysis, cases: readonly SolvedCase[]): Trace[] {
  return frame.mesh.members.flatMap((member) => {
    const values = member.positions.map(() => 0);
    frame.soil.forEach((spring, index) => {
      if (spring.member === member)
        values[spring.place] = cases.reduce((most, { pressures }) => Math.max(most, pressures[index]!), 0);
    });
    return values.some((value) => value > 0) ? trace(member, member.positions, values) : [];
  });
}

/** Of bending and shear in ultimate cases, and of stresses and cracks in service. The cases are all of a state, or one. */
export function utilisationTraces(analysis: CulvertAnalysis, cases: readonly SolvedCase[]): Trace[] {
  const { frame, input, concrete, ultimate, service } = analysis;
  const { material } = input.options;
  const worstOf = (values: readonly number[]): number =>
    values.reduce((most, value) => Math.max(most, value), 0);
  if (material.kind === 'generic')
    return frame.mesh.members.map((member) => {
      const [limits, cuts] = [genericLimits(material, frame.sectionOf(member)), cutsOf(member)];
      const values = cuts.map((cut) =>
        worstOf(cases.map(({ forces }) => genericUtilisation(limits, forcesAt(forces, cut)))),
      );
      return trace(
        member,
        cuts.map(({ position }) => position),
        values,
      );
    });

  const isService = service.includes(cases[0]!);
  const place = (isService ? service : ultimate).indexOf(cases[0]!);
  if (place < 0) return [];
  return concrete!.members.map(({ meshed, design: { reports, bars, member } }) => {
    const values = reports.map(({ checker, verdicts }) => {
      const { at, [isService ? 'service' : 'ultimate']: all } = checker.station;
      const forces = all[place]!;
      const [bent, moment] = [checker.on(faceOf(forces)), Math.abs(forces.moment)];
      const { links } = bars;
      const state = member.serviceCases[place]?.state ?? 'characteristic';
      const isCracked = (verdicts.cracking?.effect ?? 0) > 0 || moment > firstCrack(bent, forces.axial);
      const own = (): ReturnType<typeof stressVerdict>[] =>
        isService
          ? [
              stressVerdict(bent, forces.axial, moment, state),
              crackVerdict(bent, forces.axial, moment, state, isCracked),
            ]
          : [
              bendingVerdict(bent, forces.axial, moment),
              shearVerdict(
                bent,
                forces,
                links && at >= links.from && at <= links.to
                  ? { area: linkArea(links, member), angle: links.angle }
                  : undefined,
              ),
            ];
      const found =
        cases.length === 1
          ? own()
          : isService
            ? [verdicts.stress, verdicts.cracking]
            : [verdicts.bending, verdicts.shear];
      return worstOf(found.map((verdict) => (verdict ? utilisationOf(verdict) : 0)));
    });
    return trace(
      meshed,
      reports.map(({ checker }) => checker.station.at),
      values,
    );
  });
}

/** The widest crack over the service cases that have a limit. */
export function crackTraces({ concrete }: CulvertAnalysis): Trace[] {
  return (concrete?.members ?? []).map(({ meshed, design: { reports } }) =>
    trace(
      meshed,
      reports.map(({ checker }) => checker.station.at),
      reports.map(({ verdicts: { cracking } }) =>
        cracking?.quantity === 'crackWidth' && cracking.forces
          ? Math.sign(cracking.forces.moment) * cracking.effect
          : 0,
      ),
    ),
  );
}
