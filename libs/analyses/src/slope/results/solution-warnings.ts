import { type Message, type Severity, warning } from '@berm/analysis';
import { isComplete } from '../schema/method-names.ts';
import type { SolvedSide, SolvedSlice, SolvedSurface } from './solved-surface.ts';

const SMALL_M_ALPHA = 0.2;
/** A little tension at the crest of a cohesive slope is usual. From this share of the forces on, it is a warning. */
const NOTABLE = 0.05;
const NEGLIGIBLE = 0.001;
/** The line of action and inclination of a side force below this share of the greatest say little. */
const SMALL_SIDE_FORCE = 0.2;

/** Says where the forces found on the critical surface are ones that soil could not carry. */
export function solutionWarnings(surface: SolvedSurface): Message[] {
  const { engine, slices } = surface;
  if (slices.length === 0) {
    const text =
      'The mass would slide however much its strength were raised: nothing on the surface resists.';
    return [warning('no-resistance', text)];
  }
  const hasSides = isComplete(engine.options.method) && !engine.solution.isLambdaUndetermined;
  return [...baseWarnings(surface), ...(hasSides ? sideWarnings(surface) : [])];
}

function baseWarnings({ engine, slices }: SolvedSurface): Message[] {
  const { frame } = engine.section.compiled;
  const messages: Message[] = [];
  const { toeMAlpha } = engine.solution;
  if (toeMAlpha < SMALL_M_ALPHA) {
    const text = `mα falls to ${toeMAlpha.toFixed(2)} at the toe, so the factor may be too high. Flatten the exit.`;
    messages.push(warning('small-m-alpha', text, { at: frame.world(slices[0]!.x, slices[0]!.y) }));
  }

  const pulled = slices.filter(({ effectiveNormal, friction }) => effectiveNormal < 0 && friction > 0);
  const share =
    -sumOf(pulled, (slice) => slice.effectiveNormal) /
    sumOf(slices, (slice) => Math.abs(slice.effectiveNormal));
  if (share > NEGLIGIBLE) {
    const text = `The effective normal force is negative on ${countOf(pulled, 'base')}. No base is given less than no strength.`;
    const at = frame.world(pulled.at(-1)!.x, pulled.at(-1)!.y);
    messages.push({ severity: severityOf(share), code: 'negative-normal-force', text, at });
  }

  const { vertical, horizontal } = engine.slices.loads;
  const actions = slices.map(
    ({ slope }, i) => (vertical[i]! * slope - horizontal[i]!) / Math.hypot(1, slope),
  );
  if (sumOf(slices, (slice) => slice.shear) < NOTABLE * sumOf(actions, Math.abs)) {
    const text =
      'The net driving force is a small difference of large ones, so small errors in the model move the factor a lot.';
    messages.push(warning('small-net-driving-force', text));
  }
  return messages;
}

function sideWarnings({ engine, sides }: SolvedSurface): Message[] {
  const { frame } = engine.section.compiled;
  const greatest = sides.reduce((most, side) => Math.max(most, Math.abs(side.normal)), 0);
  // On a plane or a skin the side forces are all but nothing, and their faults no matter.
  if (greatest < 0.01 * engine.slices.totalWeight) return [];
  const messages: Message[] = [];
  const report = (found: readonly SolvedSide[], severity: Severity, code: string, text: string): void => {
    const side = found[found.length >> 1];
    if (side) messages.push({ severity, code, text, at: frame.world(side.x, side.y + side.height / 2) });
  };

  const tense = sides.filter((side) => side.normal < -10 * NEGLIGIBLE * greatest);
  const tension = tense.reduce((most, side) => Math.max(most, -side.normal), 0);
  const tensionText = `There is tension on ${countOf(tense, 'side')} between slices, up to ${tension.toFixed(1)} kN/m. Consider a tension crack.`;
  report(tense, severityOf(tension / greatest / 4), 'interslice-tension', tensionText);

  const loaded = sides.filter((side) => side.height > 0 && side.normal > SMALL_SIDE_FORCE * greatest);
  const outside = loaded.filter((side) => side.thrustHeight < 0 || side.thrustHeight > side.height);
  const thrustText = `The thrust line leaves the mass on ${countOf(outside, 'side')}. Try a tension crack or another interslice function.`;
  report(outside, severityOf(outside.length / loaded.length / 4), 'thrust-line-outside', thrustText);

  const sheared = loaded.filter((side) => Math.abs(side.shear) > side.strength);
  const shearText = `The interslice shear exceeds the soil's strength on ${countOf(sheared, 'side')}. Try another interslice function.`;
  report(sheared, severityOf(sheared.length / loaded.length / 4), 'side-shear-exceeds-strength', shearText);
  return messages;
}

function severityOf(share: number): Severity {
  return share >= NOTABLE ? 'warning' : 'info';
}

function sumOf<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + valueOf(item), 0);
}

function countOf(items: readonly (SolvedSlice | SolvedSide)[], noun: string): string {
  return `${items.length} ${noun}${items.length === 1 ? '' : 's'}`;
}
