import {
  error,
  hasErrors,
  type Message,
  type NoValue,
  type Progress,
  type Reading,
  type Repeater,
  type Repetition,
} from '@berm/analysis';
import type { Path } from '@berm/fields';
import { readingOf } from '../../named-values.ts';
import { analyseSlope } from '../analyse-slope.ts';
import { rejectionCounts } from '../results/rejection-counts.ts';
import { slopeSummary } from '../results/slope-outcome.ts';
import { verdictOf } from '../results/verdict.ts';
import { isSearch } from '../schema/surface-schema.ts';
import type { SlopeInput } from '../slope-input.ts';
import { altersFlow, withSeepageSolved } from '../water/slope-water.ts';
import { HeldSurface, invalidBy, rejectedFor } from './held-surface.ts';
import { SpatialStrength, spatialFaults } from './spatial-strength.ts';
import { superposed } from './superposed.ts';

const NOTHING_DRIVES: NoValue = { code: 'no-driving-force', text: 'Nothing tends to slide.', isSafe: true };

/** Any other field of a work may reshape the ground. */
const LEAVING_THE_GROUND = [
  'resistance',
  'crossSection',
  'anchor',
  'spacing',
  'safetyFactor',
  'tensileStrength',
  'unitWeight',
  'head',
  'diameter',
];

/** Runs a slope again and again for a study: afresh each time, or on the surface that is critical to begin with. */
export function repeatSlope(input: SlopeInput, repetition: Repetition): Repeater | Message {
  if (!input.seepage || repetition.changing.some(altersFlow)) return repeater(input, repetition);
  const changing = repetition.changing.filter(([part]) => part !== 'seepage');
  return repeater(withSeepageSolved(input), { ...repetition, changing });
}

function repeater(input: SlopeInput, repetition: Repetition): Repeater | Message {
  const { value, changing, holdsSurface, alongSurface } = repetition;
  const searches = isSearch(input.options.surface);
  const movesSurface = changing.some(shapesSurface);
  const isSpatial = alongSurface.length > 0;
  if (isSpatial && (movesSurface || (searches && !holdsSurface)))
    return error(
      'needs-fixed-surface',
      'Strength can vary along one fixed slip surface only. Keep the surface fixed, or clear the scale of fluctuation.',
    );
  if (searches && holdsSurface && movesSurface)
    return error(
      'surface-cannot-be-held',
      'A slip surface cannot stay fixed while the ground or the search changes. Search each time.',
    );
  const afresh: Repeater = {
    ...(searches && { surface: 'searched' }),
    read: (progress) => readAfresh(input, value, progress),
  };
  if (movesSurface || (!holdsSurface && !isSpatial)) return afresh;

  const [fault] = spatialFaults(input, alongSurface);
  if (fault) return fault;
  const critical = verdictOf(analyseSlope(input)).solved[0]?.critical;
  if (!critical && !searches && !isSpatial) return afresh;
  if (!critical)
    return error(
      'no-surface-to-hold',
      'The analysis has no critical surface to keep fixed. Mend it, or search each time.',
    );

  const held = new HeldSurface(
    input,
    critical,
    isSpatial ? new SpatialStrength(input, alongSurface) : undefined,
  );
  const read = superposed(held, repetition) ?? ((_, draw) => held.read(value, draw));
  return { ...(searches && { surface: 'fixed' }), read };
}

function shapesSurface([part, key, within, , field]: Path): boolean {
  if (within === 'works') return !LEAVING_THE_GROUND.includes(String(field));
  return part === 'options'
    ? key === 'surface'
    : key === 'section' && (within === 'regions' || within === 'weakLines');
}

function readAfresh(input: SlopeInput, key: string, progress?: Progress): Reading {
  const analysis = analyseSlope(input, progress);
  if (hasErrors(analysis.messages)) return invalidBy(analysis.messages);
  const { status, values } = slopeSummary(analysis);
  if (status === 'solved') return readingOf(values, key);
  const { unsolved } = verdictOf(analysis);
  if (unsolved.length === 0) return NOTHING_DRIVES;
  const [reason] = [...rejectionCounts(unsolved).keys()].filter((each) => each !== 'no-driving-force');
  if (reason && !isSearch(input.options.surface)) return { ...rejectedFor(reason), isSafe: false };
  return { code: 'no-valid-surface', text: 'No trial surface gave a factor.', isSafe: false };
}
