import { given, governing, utilisationOf, type Verdict } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import {
  elasticVerdict,
  type Forces,
  PER_MEMBER,
  PER_METRE,
  plasticVerdict,
  STEEL_FACTORS,
  steelSection,
  timberVerdict,
} from '@berm/structures';
import type { Trial } from '../../retaining-wall/checks/trial.ts';
import type { WallSection } from '../schema/section-schema.ts';
import type { StandingStep } from '../solve/response.ts';
import { designSteps, type SolvedWall, titleOf } from '../solve/solved-wall.ts';
import { combiSection, sheetProfile } from '../wall-elements.ts';
import { depthOf, forcesAt, halvesBetween } from './envelope.ts';
import { atDepth, type NamedSegment, type SectionDesign } from './section-design.ts';

interface Rule {
  readonly key: string;
  readonly title: string;
  readonly clause?: string;
  /** Of the forces in one pile, or in a metre of a continuous wall. `factor` is γM of steel. */
  readonly judge: (forces: Forces, factor: number) => Verdict;
}

/** A steel, timber or typed section, at every node in every step. */
export function checkPlainSection(wall: SolvedWall, segment: NamedSegment): SectionDesign {
  const { mesh } = wall;
  const steps = designSteps(wall);
  const halves = halvesBetween(mesh, segment.top, segment.bottom);
  const factorIn = ({ run }: StandingStep): number =>
    Math.max(STEEL_FACTORS[wall.runs.standard], run.combination.resistances.embeddedFlexure ?? 1);
  const used = halves.map(() => 0);
  const trials = rulesFor(segment.section).map(({ key, title, clause, judge }): Trial => {
    let worst: { verdict: Verdict; step: StandingStep; half: number; utilisation: number } | undefined;
    for (const step of steps) {
      const factor = factorIn(step);
      halves.forEach((half, index) => {
        for (const forces of segment.inOne(forcesAt(step, half))) {
          const verdict = judge(forces, factor);
          const utilisation = utilisationOf(verdict);
          used[index] = Math.max(used[index]!, utilisation);
          if (!worst || utilisation > worst.utilisation) worst = { verdict, step, half, utilisation };
        }
      });
    }
    const { verdict, step, half } = worst!;
    return {
      ...atDepth(verdict, depthOf(mesh, half)),
      id: `${segment.key}-${key}`,
      title: `${segment.title}: ${title}`,
      clause,
      caseTitle: titleOf(wall, step),
    };
  });
  const utilisations = halves.map((half, index): Point => [depthOf(mesh, half), Math.min(10, used[index]!)]);
  return {
    segment,
    trials: [...trials, ...laggingTrials(wall, segment, halves)],
    ...(trials.length > 0 && { utilisations }),
  };
}

function rulesFor(section: WallSection): Rule[] {
  const steel = (judge: Rule['judge']): Rule[] => [
    { key: 'steel', title: 'steel', clause: 'EN 1993-1-1 6.2.1', judge },
  ];
  switch (section.kind) {
    case 'sheet-pile': {
      const { afterCorrosion, modulusFactor, shearShare, yieldStrength } = section;
      const { area, modulus } = sheetProfile(section.profile)!;
      const left = {
        area: afterCorrosion * area,
        shearArea: afterCorrosion * shearShare * area,
        modulus: afterCorrosion * modulusFactor * modulus,
        yieldStrength,
      };
      return steel((forces, factor) => elasticVerdict(left, forces, factor, PER_METRE));
    }
    case 'combi': {
      const whole = combiSection(section);
      return steel((forces, factor) => elasticVerdict(whole, forces, factor, PER_METRE));
    }
    case 'timber':
      return (['bending', 'shear'] as const).map((limit) => ({
        key: limit,
        title: limit,
        clause: 'EN 1995-1-1 6.1',
        judge: (forces) => timberVerdict(section, forces, limit),
      }));
    case 'generic': {
      const { momentResistance: resistance } = section;
      const working: Verdict['working'] = () => ({ formula: 'MEd ≤ MRd, as typed', inputs: [] });
      return resistance === undefined
        ? []
        : [
            {
              key: 'bending',
              title: 'bending',
              judge: ({ moment }) => ({
                effect: Math.abs(moment),
                resistance,
                quantity: 'momentPerLength',
                working,
              }),
            },
          ];
    }
    default: {
      if (!('core' in section && section.core)) return [];
      const core = steelSection(section.core);
      const verdictOf =
        section.plastic && core.plasticModulus !== undefined ? plasticVerdict : elasticVerdict;
      return steel((forces, factor) => verdictOf(core, forces, factor, PER_MEMBER));
    }
  }
}

/** Planks that span from pile to pile under the whole pressure, with no credit for arching. */
function laggingTrials(wall: SolvedWall, { section, key }: NamedSegment, halves: readonly number[]): Trial[] {
  if (section.kind !== 'soldier-piles' || !section.lagging) return [];
  const { lagging, spacing } = section;
  const loads = designSteps(wall).flatMap((step) => {
    const { behind, water, applied } = step.response;
    return halves
      .filter((half) => wall.mesh.middleOf(half) < step.loads.floor)
      .map((half) => ({
        step,
        half,
        resistance: 1e9,
        effect: step.run.factor * Math.abs(behind.pressure[half]! + water[half]! + applied[half]!),
      }));
  });
  const worst = governing(loads);
  if (!worst) return [];
  const forces = { axial: 0, moment: (worst.effect * spacing ** 2) / 8, shear: (worst.effect * spacing) / 2 };
  return (['bending', 'shear'] as const).map((limit) => {
    const verdict = atDepth(timberVerdict(lagging, forces, limit), wall.mesh.middleOf(worst.half));
    const working: Verdict['working'] = () => {
      const { formula, inputs } = verdict.working();
      return {
        formula,
        inputs: [
          given('p', 'Design pressure', worst.effect, 'pressure'),
          given('s', 'Span', spacing, 'length'),
          ...inputs,
        ],
      };
    };
    return {
      ...verdict,
      working,
      id: `${key}-lagging-${limit}`,
      title: `Lagging: ${limit}`,
      clause: 'EN 1995-1-1 6.1',
      caseTitle: titleOf(wall, worst.step),
    };
  });
}
