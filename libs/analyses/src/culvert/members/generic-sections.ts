import { given, utilisationOf, type Verdict } from '@berm/analysis';
import type { Forces } from '@berm/structures';
import type { Trial } from '../../retaining-wall/checks/trial.ts';
import type { GenericMaterial } from '../schema/material-schema.ts';
import { MEMBER_TITLES } from '../schema/shape-schema.ts';
import type { CulvertFrame } from '../solve/culvert-frame.ts';
import { cutsOf, forcesAt } from '../solve/end-forces.ts';
import type { SolvedCase } from '../solve/solve-cases.ts';
import type { SectionProperties } from './section-properties.ts';

export interface GenericLimit {
  readonly id: string;
  readonly title: string;
  readonly formula: string;
  readonly resistance: number;
  readonly quantity: Verdict['quantity'];
  effectOf(forces: Forces): number;
}

/** The limits that are given for an elastic section. */
export function genericLimits(material: GenericMaterial, section: SectionProperties): GenericLimit[] {
  const fibre = ({ axial, moment }: Forces, sign: number): number =>
    Math.abs(moment) / section.sectionModulus + (sign * axial) / section.area;
  const shear = (forces: Forces): number => Math.abs(forces.shear) / section.shearArea;
  const limits: [string, string, string, number | undefined, GenericLimit['effectOf']][] = [
    ['bending', 'bending', '|M| ≤ Mu', section.ultimateMoment, ({ moment }) => Math.abs(moment)],
    [
      'compression',
      'compression',
      '|M| / W + N / A ≤ fc',
      material.compression,
      (forces) => Math.max(0, fibre(forces, 1)),
    ],
    [
      'tension',
      'tension',
      '|M| / W − N / A ≤ ft',
      material.tension,
      (forces) => Math.max(0, fibre(forces, -1)),
    ],
    ['shear', 'shear', '|V| / Av ≤ fv', material.shear, shear],
    [
      'equivalent',
      'equivalent stress',
      '√(σ² + 3 τ²) ≤ f, with the greatest σ and τ of the section',
      material.equivalent,
      (forces) => Math.hypot(fibre(forces, Math.sign(forces.axial)), Math.sqrt(3) * shear(forces)),
    ],
  ];
  return limits.flatMap(([id, title, formula, resistance, effectOf]) =>
    resistance === undefined
      ? []
      : {
          id,
          title,
          formula,
          resistance,
          effectOf,
          quantity: id === 'bending' ? 'momentPerLength' : 'strength',
        },
  );
}

export function genericUtilisation(limits: readonly GenericLimit[], forces: Forces): number {
  return Math.max(
    0,
    ...limits.map((limit) => utilisationOf({ effect: limit.effectOf(forces), resistance: limit.resistance })),
  );
}

export function genericTrials(
  frame: CulvertFrame,
  material: GenericMaterial,
  cases: readonly SolvedCase[],
): Trial[] {
  return frame.mesh.members.flatMap((member) => {
    const [section, cuts] = [frame.sectionOf(member), cutsOf(member)];
    return genericLimits(material, section).map((limit): Trial => {
      let worst = { effect: -1, solved: cases[0]!, cut: cuts[0]! };
      for (const solved of cases)
        for (const cut of cuts) {
          const effect = limit.effectOf(forcesAt(solved.forces, cut));
          if (effect > worst.effect * (1 + 1e-9)) worst = { effect, solved, cut };
        }
      const { axial, shear, moment } = forcesAt(worst.solved.forces, worst.cut);
      const inputs = [
        given('', 'Along the member', worst.cut.position, 'length'),
        given('M', 'Moment', moment, 'momentPerLength'),
        given('N', 'Axial force, positive in compression', axial, 'forcePerLength'),
        given('V', 'Shear force', shear, 'forcePerLength'),
        given('A', 'Area', section.area, 'steelAreaPerLength'),
        given('Av', 'Shear area', section.shearArea, 'steelAreaPerLength'),
        given('W', 'Section modulus', section.sectionModulus, 'sectionModulusPerLength'),
      ];
      return {
        id: `${member.id}-${limit.id}`,
        title: `${MEMBER_TITLES[member.id]}: ${limit.title}`,
        caseTitle: worst.solved.title,
        effect: worst.effect,
        resistance: limit.resistance,
        quantity: limit.quantity,
        working: () => ({ formula: limit.formula, inputs }),
      };
    });
  });
}
