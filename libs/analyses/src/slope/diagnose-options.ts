import { error, type Message, warning } from '@berm/analysis';
import { checkCurve, checkProfile } from '@berm/ground';
import { diagnoseDrainage } from '../drainage.ts';
import { METHOD_NAMES, takesMomentsOnly } from './schema/method-names.ts';
import type { Surface } from './schema/surface-schema.ts';
import { expectedTrials } from './search/expected-trials.ts';
import type { SlopeInput } from './slope-input.ts';

const MOST_TRIALS = 2_000_000;

/** Checks the settings of an analysis against each other. */
export function diagnoseOptions({ options, ground }: SlopeInput): Message[] {
  const { surface, interslice, loadFactor, method } = options;
  const supportCount = Object.keys(ground.section.supports).length;
  const messages = [...diagnoseSurface(surface, supportCount), ...diagnoseDrainage(ground, options.drainage)];
  if (interslice.function === 'custom') {
    messages.push(
      ...checkCurve(interslice.curve ?? [], 2, 'The curve of the interslice function', undefined),
    );
  }
  if (loadFactor && options.direction === 'either') {
    messages.push(
      error(
        'direction-needed',
        'A factor on the loads needs the direction of sliding. Choose left or right.',
      ),
    );
  }
  if (loadFactor && options.seismic?.findYield) {
    messages.push(
      error('yield-with-load-factor', 'Seek a factor on the loads or the yield coefficient, not both.'),
    );
  }
  if (loadFactor && Object.keys(ground.section.loads).length === 0) {
    messages.push(error('no-loads', 'A factor on the loads needs a load. Add one to the section.'));
  }
  const trials = expectedTrials(surface, supportCount);
  if (trials > MOST_TRIALS) {
    const text = `The search asks for about ${trials} surfaces; the most allowed is ${MOST_TRIALS}. Use coarser steps.`;
    messages.push(error('too-many-trials', text));
  }
  if (
    takesMomentsOnly(method) &&
    (surface.kind === 'search-noncircular' || ('optimise' in surface && surface.optimise))
  ) {
    const text = `${METHOD_NAMES[method]} does not balance forces, so reshaping finds its flaws and not a mechanism. Use Spencer or Morgenstern-Price.`;
    messages.push(warning('method-unfit-for-shapes', text));
  }
  return messages;
}

function diagnoseSurface(surface: Surface, supportCount: number): Message[] {
  if (surface.kind === 'polyline') return checkProfile(surface.points, 'The slip surface', undefined);
  if (surface.kind === 'log-spiral') {
    return surface.through[1] < surface.pole[1]
      ? []
      : [error('spiral-above-pole', 'The point on the spiral must lie below its pole.')];
  }
  const messages: Message[] = [];
  const ranges = {
    entry: surface.entry,
    exit: surface.exit,
    radius:
      surface.kind === 'search-grid' && surface.radii.kind !== 'through' ? surface.radii.between : undefined,
  };
  for (const [name, range] of Object.entries(ranges)) {
    if (!range || range[0] <= range[1]) continue;
    messages.push(
      error(
        'empty-range',
        `The ${name} range runs from ${range[0]} down to ${range[1]}. Put the smaller value first.`,
      ),
    );
  }
  if (
    surface.kind === 'search-grid' &&
    surface.radii.kind === 'through' &&
    surface.radii.points.length === 0
  ) {
    messages.push(error('empty-range', 'The grid search needs at least one common point.'));
  }
  if (surface.kind === 'search-wedge' && surface.parts !== 'one' && !surface.nodes && supportCount === 0) {
    messages.push(
      error('empty-range', 'The wedge search needs a grid of nodes, or supports to place them along.'),
    );
  }
  return messages;
}
