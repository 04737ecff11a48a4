import type { Axis, ChartFigure, Series } from '@berm/drawing';
import { interactionChart, memberCharts, PER_MEMBER } from '@berm/structures';
import type { EmbeddedAnalysis } from '../analyse-embedded.ts';
import { troughOf } from '../checks/movement.ts';
import { extremesOf } from '../sections/envelope.ts';
import type { SectionDesign } from '../sections/section-design.ts';
import type { StandingStep } from '../solve/response.ts';
import { designSteps, greatest, standing, titleOf } from '../solve/solved-wall.ts';
import { governingStep } from './shown-steps.ts';
import { forceTrace, pressureTrace, type Trace, traceOf } from './wall-diagrams.ts';

const DEPTH: Axis = { title: 'Depth below the head', quantity: 'length' };
/** A chart with more lines than this cannot be read, so it keeps the last stages. */
const MOST_STAGES = 6;

function chart(id: string, title: string, y: Axis, series: readonly Series[], x = DEPTH): ChartFigure[] {
  const drawn = series.filter(
    ({ points }) =>
      points.some(([, value]) => value !== 0) && points.every(([, value]) => Number.isFinite(value)),
  );
  return drawn.length > 0 ? [{ kind: 'chart', id, title, x, y, series: drawn }] : [];
}

function line(title: string, points: Trace, style: Series['style'] = 'line'): Series {
  return { title, style, points };
}

export function embeddedCharts(analysis: EmbeddedAnalysis): ChartFigure[] {
  const step = governingStep(analysis);
  return step
    ? [
        ...pressureCharts(analysis, step),
        ...forceCharts(analysis, step),
        ...movementCharts(analysis),
        ...analysis.sections.flatMap(sectionCharts),
      ]
    : [];
}

function pressureCharts(analysis: EmbeddedAnalysis, step: StandingStep): ChartFigure[] {
  const { mesh, solutions } = analysis;
  const {
    response: { behind, front, water, applied },
    loads,
    run,
  } = step;
  const trace = (values: Float64Array): Trace => pressureTrace(mesh, values, run.factor);
  const limit = (title: string, values: Float64Array): Series[] =>
    solutions ? [] : [line(title, trace(values), 'dashed')];
  const y: Axis = { title: 'Design pressure', quantity: 'pressure' };
  return [
    ...chart('pressures-behind', `Pressures behind: ${titleOf(analysis, step)}`, y, [
      line('Soil', trace(behind.pressure)),
      ...limit('Active', behind.least),
      line('Of which the earthquake', trace(mesh.sample(loads.behind.increment)), 'dashed'),
      line('Water, net', trace(water)),
      line('Loads on the wall', trace(applied)),
    ]),
    ...chart('pressures-in-front', `Pressures in front: ${titleOf(analysis, step)}`, y, [
      line('Soil', trace(front.pressure)),
      ...limit('Active', front.least),
      ...limit('Passive', front.most),
    ]),
  ];
}

function forceCharts(analysis: EmbeddedAnalysis, { run }: StandingStep): ChartFigure[] {
  const { mesh, collapse } = analysis;
  const all = designSteps(analysis);
  const own = all.filter((step) => step.run === run).slice(-MOST_STAGES);
  const forces = [
    ['moment', 'Moment', { title: 'M', quantity: 'momentPerLength' }],
    ['shear', 'Shear force', { title: 'V', quantity: 'forcePerLength' }],
    ['axial', 'Axial force', { title: 'N', quantity: 'forcePerLength' }],
  ] as const;
  return forces.flatMap(([name, title, y]) => {
    const edges = all.length > 1 && !collapse ? ([1, -1] as const) : [];
    return chart(name, `${title}: ${run.combination.title}`, y, [
      ...own.map(({ state, response }) =>
        line(
          analysis.solutions ? title : `Stage ${state.number}`,
          forceTrace(mesh, response[name], run.factor),
        ),
      ),
      ...edges.map((sign) =>
        line(
          sign > 0 ? 'Greatest of all' : 'Least of all',
          forceTrace(mesh, extremesOf(all, name, sign).values),
          'dashed',
        ),
      ),
    ]);
  });
}

function movementCharts(analysis: EmbeddedAnalysis): ChartFigure[] {
  const moved = analysis.solutions ? [] : standing(analysis, 'service');
  const [worst] = moved.toSorted(
    (a, b) => greatest(b.response.displacement!) - greatest(a.response.displacement!),
  );
  const own = moved.filter(({ run }) => run === worst!.run).slice(-MOST_STAGES);
  const troughs = own.flatMap((step) => {
    const trough = troughOf(analysis, step);
    return trough ? line(`Stage ${step.state.number}`, traceOf([0, trough.width], [-trough.depth, 0])) : [];
  });
  return [
    ...chart(
      'deflection',
      'Deflection in service',
      { title: 'u', quantity: 'displacement' },
      own.map(({ state, response }) =>
        line(`Stage ${state.number}`, traceOf(analysis.mesh.depths, response.displacement!)),
      ),
    ),
    ...chart(
      'settlement',
      'Settlement behind the wall',
      { title: 'Rise', quantity: 'displacement' },
      troughs,
      { title: 'Distance from the wall', quantity: 'length' },
    ),
  ];
}

function sectionCharts({
  segment: { key, title },
  slab,
  zones,
  rules,
  utilisations,
}: SectionDesign): ChartFigure[] {
  if (slab) return memberCharts(slab.member, slab.design, slab.names);
  if (utilisations) {
    const trace = traceOf(
      utilisations.map(([depth]) => depth),
      utilisations.map(([, used]) => used),
    );
    return chart(`${key}-utilisation`, `${title}: utilisation`, { title: 'Utilisation', quantity: 'ratio' }, [
      line('Utilisation', trace),
    ]);
  }
  return (zones ?? []).map(({ section, cases }, index) =>
    interactionChart(
      { id: `${key}-cage-${index + 1}`, title: `${title}, cage ${index + 1}` },
      section!,
      rules!,
      cases,
      PER_MEMBER,
    ),
  );
}
