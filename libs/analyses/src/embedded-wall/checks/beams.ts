import { given } from '@berm/analysis';
import { thrustOf } from '@berm/ground';
import { tanDegrees } from '@berm/numerics';
import {
  clauseOf,
  concreteRules,
  continuousBeam,
  designMember,
  elasticVerdict,
  type Forces,
  type MemberDesign,
  PER_MEMBER,
  rectangle,
  STEEL_FACTORS,
  steelSection,
} from '@berm/structures';
import type { Trial } from '../../retaining-wall/checks/trial.ts';
import type { Beam } from '../schema/supports-schema.ts';
import { designSteps, type SolvedWall, titleOf } from '../solve/solved-wall.ts';
import { hardestStep, rowsOf } from './rows.ts';
import { resolved } from '../support-library.ts';

/** A waling or a capping beam, with its design forces in plan and in elevation. */
interface LoadedBeam {
  readonly key: string;
  readonly title: string;
  readonly beam: Beam;
  readonly span: number;
  readonly caseTitle: string;
  readonly level: Forces;
  readonly upright: Forces;
}

export interface BeamDesign extends LoadedBeam {
  /** Of concrete: the bars for each plane in which it bends. */
  readonly planes: readonly { readonly name: string; readonly design: MemberDesign }[];
  readonly trials: readonly Trial[];
}

export function designBeams(wall: SolvedWall): BeamDesign[] {
  const walings = rowsOf(wall).flatMap((row): LoadedBeam[] => {
    const { support } = row;
    const hardest = hardestStep(wall, row);
    if (support.kind === 'restraint' || !support.waling || !hardest) return [];
    const { spans } = support.waling;
    const beam = resolved(support.waling.beam);
    const { moment, shear } = continuousBeam(spans);
    const under = (load: number): Forces => ({
      axial: 0,
      moment: moment * load * support.spacing ** 2,
      shear: shear * load * support.spacing,
    });
    const [level, upright] = [under(hardest.force), under(hardest.force * tanDegrees(support.inclination))];
    return [
      {
        key: `${row.key}-waling`,
        title: `${row.title}, waling`,
        beam,
        span: support.spacing,
        caseTitle: titleOf(wall, hardest.step),
        level,
        upright,
      },
    ];
  });
  return [...cappingBeam(wall, walings.length + 1), ...walings].map((loaded) => designBeam(wall, loaded));
}

/** It bridges one pile that gives way, and shares the thrust on that span with any walings. */
function cappingBeam(wall: SolvedWall, beams: number): LoadedBeam[] {
  const { cappingBeam: beam, wall: section } = wall.input.options;
  if (!beam) return [];
  const span = 'spacing' in section ? 2 * section.spacing : 1;
  const [hardest] = designSteps(wall)
    .map((step) => {
      const { behind, water, applied, floor } = step.loads;
      return {
        step,
        thrust: step.run.factor * thrustOf([...behind.active, ...water, ...applied], 0, -floor).horizontal,
      };
    })
    .sort((a, b) => b.thrust - a.thrust);
  const load = (Math.abs(hardest!.thrust) * span) / beams;
  const [level, upright] = [
    { axial: 0, moment: (load * span) / 4, shear: load / 2 },
    { axial: 0, moment: 0, shear: 0 },
  ];
  return [
    {
      key: 'capping-beam',
      title: 'Capping beam',
      beam,
      span,
      caseTitle: titleOf(wall, hardest!.step),
      level,
      upright,
    },
  ];
}

function designBeam({ runs: { standard } }: SolvedWall, loaded: LoadedBeam): BeamDesign {
  const { key, title, beam, span, caseTitle, level, upright } = loaded;
  if (beam.kind === 'steel') {
    const section = steelSection(beam.shape);
    const moment = level.moment + (upright.moment * section.modulus) / section.otherModulus;
    const verdict = elasticVerdict(section, { ...level, moment }, STEEL_FACTORS[standard], PER_MEMBER);
    const planes = [
      given('Mh', 'Moment in plan', level.moment, 'moment'),
      given('Mv', 'Moment in elevation', upright.moment, 'moment'),
    ];
    const working: Trial['working'] = () => {
      const { formula, inputs } = verdict.working();
      return { formula: `${formula}; M = Mh + Mv W / Wz`, inputs: [...planes, ...inputs] };
    };
    return {
      ...loaded,
      planes: [],
      trials: [
        {
          ...verdict,
          working,
          id: `${key}-strength`,
          title: `${title}: strength`,
          clause: 'EN 1993-1-1 6.2.1',
          caseTitle,
        },
      ],
    };
  }

  const rules = concreteRules(beam.concrete, standard);
  const bent = (name: string, width: number, depth: number, forces: Forces): BeamDesign['planes'][number] => {
    const stations = [
      { at: span / 2, part: title, outline: rectangle(width, depth), ultimate: [forces], service: [] },
    ];
    const member = {
      length: span,
      width,
      form: 'beam',
      stations,
      ultimateCases: [caseTitle],
      serviceCases: [],
      runOn: [span + 2, span + 2],
      isSymmetric: true,
    } as const;
    return { name, design: designMember(member, rules) };
  };
  const planes = [
    bent('in plan', beam.height, beam.width, level),
    ...(upright.moment > 0 ? [bent('in elevation', beam.width, beam.height, upright)] : []),
  ];
  const trials = planes.flatMap(({ design }) =>
    (['bending', 'shear', 'detailing'] as const).flatMap((limit): Trial[] => {
      const verdict = design.reports[0]!.verdicts[limit];
      return verdict
        ? [
            {
              ...verdict,
              id: `${key}-${limit}`,
              title: `${title}: ${limit}`,
              clause: clauseOf(limit, rules),
              caseTitle,
            },
          ]
        : [];
    }),
  );
  return { ...loaded, planes, trials };
}
