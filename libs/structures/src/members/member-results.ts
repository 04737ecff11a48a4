import { given, governing, utilisationOf } from '@berm/analysis';
import type { Axis, ChartFigure, Point, Series } from '@berm/drawing';
import { roundTo } from '@berm/numerics';
import { bendingResistance, interactionDiagram, rayFactor } from '../concrete/bending.ts';
import type { ConcreteRules } from '../concrete/concrete-rules.ts';
import type { CrossSection } from '../concrete/cross-section.ts';
import type { StationReport } from './check-member.ts';
import type { CaseVerdict } from './check-station.ts';
import type { MemberDesign } from './design-member.ts';
import { type Limit, LIMIT_TITLES, type Measures } from './limit-states.ts';
import { steelFor, stressShares } from './material-use.ts';
import { type Face, FACES, type Forces, type Member, type Station } from './member.ts';

/** What a member and its parts are called. */
export interface MemberNames {
  readonly id: string;
  readonly title: string;
  /** What a position along it is. */
  readonly position: string;
  readonly faces: Readonly<Record<Face, string>>;
}

export interface PartVerdict extends CaseVerdict {
  readonly part: string;
  readonly limit: Limit;
  readonly at: number;
}

/** The governing verdict of each limit in each part, with its position added to the working. */
export function memberVerdicts({ reports }: MemberDesign, { position }: MemberNames): PartVerdict[] {
  const parts = [...new Set(reports.map(({ checker }) => checker.station.part))];
  return parts.flatMap((part) =>
    (Object.keys(LIMIT_TITLES) as Limit[]).flatMap((limit) => {
      const candidates = reports.filter(
        ({ checker, verdicts }) => checker.station.part === part && verdicts[limit],
      );
      const worst = governing(
        candidates.map(({ checker, verdicts }) => ({ ...verdicts[limit]!, at: checker.station.at })),
      );
      if (!worst) return [];
      const working: CaseVerdict['working'] = () => {
        const { formula, inputs } = worst.working();
        return { formula, inputs: [given('', position, worst.at, 'length'), ...inputs] };
      };
      return { ...worst, part, limit, working };
    }),
  );
}

/** Envelopes beside resistances, steel needed beside steel given, utilisations, and the interaction diagram. */
export function memberCharts(
  unshifted: Member,
  { member, reports }: MemberDesign,
  names: MemberNames,
): ChartFigure[] {
  const { measures, rules } = reports[0]!.checker.on('positive');
  const x: Axis = { title: names.position, quantity: 'length' };
  const chart = (id: string, title: string, y: Axis, series: Series[]): ChartFigure => ({
    kind: 'chart',
    id: `${names.id}-${id}`,
    title: `${names.title}: ${title}`,
    x,
    y,
    series: series.filter(({ points }) => points.length > 0),
  });
  const envelope = (key: keyof Forces): Series[] =>
    [Math.max, Math.min].map((pick) => ({
      title: pick === Math.max ? 'Greatest' : 'Least',
      style: 'line',
      points: unshifted.stations.map(({ at, ultimate }) =>
        tidy(at, pick(...ultimate.map((forces) => forces[key]))),
      ),
    }));
  const along = (
    title: string,
    style: Series['style'],
    valueOf: (report: StationReport) => number | undefined,
  ): Series => ({
    title,
    style,
    points: reports.flatMap((report) => {
      const value = valueOf(report);
      return value === undefined ? [] : [tidy(report.checker.station.at, value)];
    }),
  });
  const hasAxial = unshifted.stations.some(({ ultimate }) => ultimate.some(({ axial }) => axial !== 0));
  const hardest = governing(
    reports.flatMap(({ checker, verdicts }) => (verdicts.bending ? { ...verdicts.bending, checker } : [])),
  )?.checker;

  const momentResistances = FACES.map((face) =>
    along(`MRd, ${names.faces[face]}`, 'dashed', ({ checker }) => {
      const axial = Math.min(...checker.station.ultimate.map((forces) => forces.axial));
      return (
        (face === 'positive' ? 1 : -1) *
        (bendingResistance(checker.on(face).section, rules, axial)?.moment ?? 0)
      );
    }),
  );
  const shearResistance = along(
    'VRd',
    'dashed',
    ({ verdicts: { shear } }) => shear?.forces && (shear.forces.shear < 0 ? -1 : 1) * shear.resistance,
  );
  const steel = FACES.flatMap((face) => [
    along(`Needed for bending, ${names.faces[face]}`, 'line', (report) => steelNeeded(report, face)),
    along(`Anchored, ${names.faces[face]}`, 'dashed', ({ checker }) => checker.on(face).bars.area),
  ]);
  const utilisations = (['bending', 'shear', 'stress', 'cracking'] as const).map((limit) =>
    along(
      LIMIT_TITLES[limit].replace(/^./, (letter) => letter.toUpperCase()),
      'line',
      ({ verdicts }) => verdicts[limit] && Math.min(10, utilisationOf(verdicts[limit])),
    ),
  );
  const shares = new Map(reports.map((report) => [report, stressShares(report.checker, member)]));
  const materials = (['concrete', 'steel'] as const).map((material) =>
    along(material === 'concrete' ? 'Concrete' : 'Steel', 'line', (report) => {
      const share = shares.get(report)![material];
      return share === undefined ? undefined : Math.min(10, share);
    }),
  );
  return [
    chart('moment', 'moment', { title: 'M', quantity: measures.moment }, [
      ...envelope('moment'),
      ...momentResistances,
    ]),
    chart('shear', 'shear', { title: 'V', quantity: measures.force }, [
      ...envelope('shear'),
      shearResistance,
    ]),
    ...(hasAxial
      ? [chart('axial', 'axial force', { title: 'N', quantity: measures.force }, envelope('axial'))]
      : []),
    chart('steel', 'steel', { title: 'As', quantity: measures.steel }, steel),
    chart('utilisation', 'utilisation', { title: 'Utilisation', quantity: 'ratio' }, utilisations),
    ...(materials.some(({ points }) => points.length > 0)
      ? [
          chart(
            'materials',
            'utilisation of each material',
            { title: 'Stress in service over its limit', quantity: 'ratio' },
            materials,
          ),
        ]
      : []),
    ...(hasAxial && hardest
      ? [interactionChart(names, hardest.on('positive').section, rules, plotted(hardest.station), measures)]
      : []),
  ];
}

/** Of many cases, only those that can govern. */
function plotted({ ultimate, contenders }: Station): readonly Forces[] {
  return contenders?.bending.map((index) => ultimate[index]!) ?? ultimate;
}

export function interactionChart(
  { id, title }: Pick<MemberNames, 'id' | 'title'>,
  section: CrossSection,
  rules: ConcreteRules,
  cases: readonly Forces[],
  measures: Measures,
): ChartFigure {
  return {
    kind: 'chart',
    id: `${id}-interaction`,
    title: `${title}: interaction diagram`,
    x: { title: 'N', quantity: measures.force },
    y: { title: 'M', quantity: measures.moment },
    series: [
      {
        title: 'Resistance of the hardest-worked section',
        style: 'line',
        points: interactionDiagram(section, rules).map((point) => tidy(...point)),
      },
      {
        title: 'Ultimate cases',
        style: 'markers',
        points: cases.map(({ axial, moment }) => tidy(axial, moment)),
      },
      {
        title: 'Their limits, at the same eccentricity',
        style: 'markers',
        points: cases.flatMap(({ axial, moment }) => {
          const factor = rayFactor(section, rules, axial, moment);
          return Number.isFinite(factor) ? [tidy(factor * axial, factor * moment)] : [];
        }),
      },
    ],
  };
}

function steelNeeded({ checker }: StationReport, face: Face): number | undefined {
  const forces = checker.bending(face)?.forces;
  return forces ? steelFor(checker, forces) : 0;
}

function tidy(x: number, y: number): Point {
  return [roundTo(x, 4), Number(y.toPrecision(6)) + 0];
}
