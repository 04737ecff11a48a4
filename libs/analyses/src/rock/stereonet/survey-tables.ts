import { numberColumn, rankColumn, type Table, tabulate, textColumn } from '@berm/analysis';
import { lineationOf, type Orientation } from '../orientations.ts';
import type { Screening } from './screening.ts';
import type { Survey } from './survey.ts';

export interface Mode {
  readonly title: string;
  /** The sets, or pairs of sets, whose means allow it. */
  readonly sets: readonly string[];
  /** How many single joints or pairs allow it, and of how many, where those are counted. */
  readonly counted?: readonly [number, number];
}

/** The ways of failing that the joints allow. A general surface through the rock mass is always to be checked. */
export function modesOf(
  { sets, setPairs, joints }: Survey,
  { screening, planes, topples, wedges }: NonNullable<Survey['screened']>,
): Mode[] {
  const named = sets.map((set, index) => ({ set, name: String(index + 1) }));
  const single = (allows: (set: Orientation) => boolean): string[] =>
    named.filter(({ set }) => allows(set)).map(({ name }) => name);
  const paired = (allows: (lower: Orientation, upper: Orientation) => boolean): string[] =>
    named.flatMap((lower) =>
      named
        .filter((upper) => upper !== lower && allows(lower.set, upper.set))
        .map((upper) => `${lower.name} with ${upper.name}`),
    );
  return [
    {
      title: 'Plane sliding',
      sets: single((set) => screening.slides(set)),
      counted: [planes, joints.length],
    },
    {
      title: 'Stepped path',
      sets: paired((major, cross) => screening.slides(major) && crosses(screening, major, cross)),
    },
    {
      title: 'Two blocks',
      sets: paired(
        (base, back) =>
          screening.undercuts(base) &&
          !screening.slides(base) &&
          screening.dipsOutward(back) &&
          back.dip > screening.frictionAngle,
      ),
    },
    {
      title: 'Wedge',
      sets: setPairs
        .filter(({ line }) => screening.slidesAsWedge(line))
        .map(({ numbers }) => numbers.join(' with ')),
      counted: [wedges.sliding, wedges.pairs],
    },
    { title: 'Toppling', sets: single((set) => screening.topples(set)), counted: [topples, joints.length] },
  ];
}

/** A cross joint strikes with the face, and is steeper than the major joint or dips into the rock. */
function crosses(screening: Screening, major: Orientation, cross: Orientation): boolean {
  return screening.dipsInward(cross) || (screening.dipsOutward(cross) && cross.dip > major.dip);
}

export function surveyTables(survey: Survey): Table[] {
  const { sets, setPairs, joints, screened } = survey;
  const yesOrNo = (isSo: boolean | undefined): string | null =>
    isSo === undefined ? null : isSo ? 'Yes' : 'No';
  const tables = [
    ...(screened ? [modeTable(modesOf(survey, screened))] : []),
    tabulate('sets', 'Joint sets', sets, [
      rankColumn('set', 'Set'),
      numberColumn('dip', 'Mean dip', 'angle', 1, ({ dip }) => dip),
      numberColumn('dipDirection', 'Mean dip direction', 'angle', 1, ({ dipDirection }) => dipDirection),
      numberColumn('count', 'Joints', 'count', 0, ({ count }) => count),
      numberColumn('share', 'Share', 'utilisation', 3, ({ count }) => count / joints.length),
      numberColumn('concentration', 'Fisher’s K', 'ratio', 0, ({ concentration }) => concentration),
    ]),
    tabulate('intersections', 'Intersections of the sets', setPairs, [
      textColumn('sets', 'Sets', ({ numbers }) => numbers.join(' with ')),
      numberColumn('plunge', 'Plunge', 'angle', 2, ({ line }) => lineationOf(line).plunge),
      numberColumn('trend', 'Trend', 'angle', 2, ({ line }) => lineationOf(line).trend),
      textColumn('daylights', 'Daylights', ({ line }) => yesOrNo(screened?.screening.daylights(line))),
      textColumn('slides', 'Could slide', ({ line }) => yesOrNo(screened?.screening.slidesAsWedge(line))),
    ]),
  ];
  return tables.filter(({ rows }) => rows.length > 0);
}

function modeTable(modes: readonly Mode[]): Table {
  const verdict = ({ sets, counted }: Mode): string =>
    sets.length > 0 ? 'Possible' : counted?.[0] ? 'Possible on single joints' : 'Not found';
  const general: Mode = { title: 'General surface', sets: [] };
  const table = tabulate(
    'modes',
    'Kinematic screening',
    [...modes, general],
    [
      textColumn('mode', 'Mode', ({ title }) => title),
      textColumn('verdict', 'Verdict', (mode) =>
        mode === general ? 'Check by a slope analysis' : verdict(mode),
      ),
      textColumn('sets', 'Sets', ({ sets }) => sets.join('; ') || null),
      numberColumn('count', 'Joints or pairs', 'count', 0, ({ counted }) => counted?.[0]),
      numberColumn('of', 'Out of', 'count', 0, ({ counted }) => counted?.[1]),
    ],
  );
  return { ...table, isWorking: true };
}
