import { error, info, type Message, warning } from '@berm/analysis';
import { DEGREE } from '@berm/numerics';
import type { Run } from '../analyse-columns.ts';
import type { Column } from '../columns/column.ts';
import { REJECTIONS, type Rejection } from '../columns/rejection.ts';
import { SWING } from '../methods/balance.ts';
import { isRigorous } from '../methods/solve-method.ts';
import { COLUMN_METHODS } from '../schema/slope-3d-schema.ts';
import { BLUNT_EXPONENT, searchWidth } from '../search/slide-search.ts';
import { SurveyedSite } from '../site/surveyed-site.ts';
import { hasSmallMAlpha } from '../slide-solver.ts';
import { type Comparisons, factorOf } from './comparisons.ts';
import type { SolvedRun } from './verdict.ts';

/** Shares of the factor, or of the base, that are worth a word. */
const NOTABLE = {
  resolution: 0.01,
  unsolved: 0.02,
  search: 0.03,
  methods: 0.05,
  blunt: 0.05,
  tension: 0.1,
  carriedOn: 0.05,
};
const SMALL_M_ALPHA = 0.2;
const ASKEW = 20 * DEGREE;

const LIMIT_ADVICE: Partial<Record<Rejection, string>> = {
  'reaches-edge': 'the edge of the ground. Extend the ground, or give the greatest width',
  'below-model': 'the bottom of the section. Draw it deeper, or end it with bedrock',
  'outside-zone': 'a range or zone of the search. Widen it, unless it is meant',
  'too-shallow': 'the least depth, so a thinner skin has a lower factor. Set the depth that matters',
  'small-m-alpha': 'the limit on mα at the toe. Check it by another method',
  'stair-step': 'the end of a weak surface or a step in the bedrock. Carry the surface on, if it goes on',
};

const REMEDIES: Partial<Record<Rejection, string>> = {
  'misses-ground': 'Lower it, or make it larger.',
  'reaches-edge': 'Extend the ground, or make the surface smaller.',
  'below-model': 'Draw the section deeper.',
  overhang: 'Raise the centre.',
  'stair-step': 'Carry the weak surface out through the ground, or untick “Follows weak surfaces”.',
  'too-wide': 'Make it narrower, or raise the greatest width.',
  'no-root': 'This happens where the rim is steep in cohesive soil.',
};

/** Why a combination has no factor. */
export function noFactor({ solver, rejections, unsolvedFactor }: Run): Message {
  const { surface, method, designCode } = solver.input.options;
  const reasons = [...rejections].sort((a, b) => (surface.kind === 'search' ? b[1] - a[1] : 0));
  const [reason] = reasons[0] ?? ['misses-ground'];
  const fault =
    surface.kind === 'search'
      ? `No surface gave a factor. The usual one ${REJECTIONS[reason]}.`
      : `The surface ${REJECTIONS[reason]}. ${REMEDIES[reason] ?? ''}`.trim();
  const second =
    method !== 'bishop' && unsolvedFactor < Infinity
      ? ` ${COLUMN_METHODS[method]} gives no factor; Bishop’s method gives ${unsolvedFactor.toFixed(3)}.`
      : '';
  return error(reason, `${designCode ? `${solver.combination.title}: ` : ''}${fault}${second}`);
}

/** Doubts on whether a run found the worst surface. */
export function searchWarnings({
  solver,
  critical,
  limits,
  unsolvedFactor,
  rejections,
  searchedFactor = critical.factor,
}: SolvedRun): Message[] {
  const { surface, width, method, survey } = solver.input.options;
  const messages = limits.map((limit) =>
    warning('search-at-limit', `The worst slide lies against ${LIMIT_ADVICE[limit]}.`),
  );
  if (unsolvedFactor < (1 - NOTABLE.unsolved) * critical.factor) {
    const text = `A surface that ${COLUMN_METHODS[method]}’s method could not solve in full has a factor of about ${unsolvedFactor.toFixed(2)} by a simpler reckoning. The factor given may be too high.`;
    messages.push(warning('unsolved-surface-lower', text));
  }
  if (Math.abs(searchedFactor / critical.factor - 1) > NOTABLE.search) {
    const text = `On its few columns the search gave this slide ${searchedFactor.toFixed(2)}, so the ground has detail that it could not see, and it may have missed a worse one. Try given surfaces near it.`;
    messages.push(warning('search-too-coarse', text));
  }
  if (surface.kind !== 'search') {
    const others = [...rejections.keys()].filter((reason) => reason !== 'no-driving-force');
    const left = others.map((reason) =>
      warning('mass-left-out', `The surface cuts off a smaller mass too, which ${REJECTIONS[reason]}.`),
    );
    return [...messages, ...left];
  }
  const { bottom, top } = critical.mass.extent;
  if (top - bottom < 0.97 * searchWidth(solver.site, width)) return messages;
  const assumed =
    'The factor falls towards that in 2D as the slide widens, and no width is given, so the section’s length was taken. Give the greatest width that the site allows.';
  const governs = 'The slide is as wide as it may be. A wider one would have a lower factor.';
  return [
    ...messages,
    width === undefined && !survey ? warning('width-assumed', assumed) : info('width-governs', governs),
  ];
}

/** A search holds its end exponent. It is a warning where blunter ends matter much, or would fail a slope that passes. */
export function bluntEnds({ solver, critical: { factor } }: SolvedRun, blunt: number | undefined): Message[] {
  if (blunt === undefined || blunt >= factor) return [];
  const required = solver.combination.requiredFactor ?? 1;
  const matters = blunt < (1 - NOTABLE.blunt) * factor || (blunt < required && factor >= required);
  const text = `With blunter ends a slide here has a factor of ${blunt.toFixed(3)}. Set the end exponent to ${BLUNT_EXPONENT} to search for those.`;
  return [(matters ? warning : info)('blunt-ends-lower', text)];
}

/** Doubts on the critical slide's own solution. */
export function solutionWarnings(run: SolvedRun, { coarse, methods, sectionFactor }: Comparisons): Message[] {
  const { critical, solver } = run;
  const { mass, factor, state } = critical;
  const { method } = solver.input.options;
  const shareOf = (holds: (column: Column) => boolean): number =>
    mass.columns.reduce((sum, column) => sum + (holds(column) ? column.planArea : 0), 0) /
    mass.columns.reduce((sum, column) => sum + column.planArea, 0);
  const messages: Message[] = [];
  const warnIf = (holds: boolean | undefined, code: string, text: string): void => {
    if (holds) messages.push(warning(code, text));
  };

  const change = Math.abs((factorOf(coarse) ?? factor) / factor - 1);
  warnIf(
    change > NOTABLE.resolution,
    'few-columns',
    `With half as many columns each way the factor changes by ${(100 * change).toFixed(1)}%. Use more columns.`,
  );
  warnIf(
    hasSmallMAlpha(mass, SMALL_M_ALPHA),
    'small-m-alpha',
    `mα is below ${SMALL_M_ALPHA} at the toe, where the normal forces are therefore unreliable.`,
  );
  warnIf(
    critical.leavesMomentAcross,
    'moment-across-left-out',
    'No λz balances the moment across the slide. It is taken as 0, and only the other three equations hold.',
  );
  warnIf(
    Math.abs(state[SWING]!) > ASKEW,
    'slides-askew',
    `The mass slides at ${Math.abs(state[SWING]! / DEGREE).toFixed(0)}° to the length of its surface. One direction for every base suits it poorly.`,
  );
  const spencer = factorOf(methods.find((each) => each.method === 'spencer')?.whole) ?? Infinity;
  warnIf(
    !isRigorous(method) && factor > (1 + NOTABLE.methods) * spencer,
    'rigorous-method-lower',
    `Spencer’s method, which balances both forces and moments, gives ${spencer.toFixed(3)} on this surface. Use it instead.`,
  );
  warnIf(
    method === 'bishop' && spencer < Infinity && spencer > (1 + NOTABLE.methods) * factor,
    'rigorous-method-higher',
    `Spencer’s method, which balances both forces and moments, gives ${spencer.toFixed(3)} on this surface, so Bishop’s factor may be too low. Use it instead.`,
  );
  if (method === 'bishop' && mass.cutArea > 0)
    messages.push(
      info(
        'moment-axis',
        'On a surface that is cut off, Bishop’s factor depends on the centre. Compare it with Spencer’s.',
      ),
    );
  const tension = shareOf(
    (column) => column.friction > 0 && column.normal < column.porePressure * column.baseArea,
  );
  if (tension > NOTABLE.tension)
    messages.push(
      info(
        'negative-normal-force',
        `The effective normal stress is negative on ${(100 * tension).toFixed(0)}% of the base.`,
      ),
    );
  if (sectionFactor !== undefined && sectionFactor > 1.03 * factor)
    messages.push(
      info('below-2d', 'The factor is below that of circles in 2D. Search the section for any shape too.'),
    );

  const { site } = solver;
  if (site instanceof SurveyedSite) {
    const surfaces = [
      ...site.strata.slice(1).map(({ top }) => top),
      site.waterTable,
      ...site.ownWater.map((own) => own?.surface),
    ];
    const beyond = shareOf(({ east, north }) =>
      surfaces.some((each) => each?.hasArea && Number.isNaN(each.levelAt(east, north))),
    );
    warnIf(
      beyond > NOTABLE.carriedOn,
      'surface-carried-on',
      `${(100 * beyond).toFixed(0)}% of the slide lies beyond the points of a stratum or of the water, which were carried on level. Add points there.`,
    );
  }
  if (critical.isSymmetric)
    messages.push(info('symmetric', 'The mass is symmetric, so it is solved in one direction.'));
  return messages;
}
