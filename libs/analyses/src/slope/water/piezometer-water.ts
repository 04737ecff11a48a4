import { error, type Message, warning } from '@berm/analysis';
import { groundLine, type Point } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import { type Ground, levelRead, tableThrough, type WhichReading, withWaterTable } from '@berm/ground';
import type { FromPiezometers } from '../schema/piezometers-schema.ts';

export function whichReading({ reading, date }: FromPiezometers): WhichReading | undefined {
  return reading !== 'dated' ? reading : date === undefined ? undefined : { date };
}

/** The ground with the water table that its piezometers give. */
export function piezometerWater(
  ground: Ground,
  source: FromPiezometers,
): { ground: Ground; messages: Message[] } {
  const which = whichReading(source);
  if (!which)
    return { ground, messages: [error('date-missing', 'Give the date of the piezometers’ reading.')] };
  const { section, sectionId } = ground;
  const surface = groundLine(Object.values(section.regions).map(({ polygon }) => polygon));
  if (surface.length === 0) return { ground, messages: [] };

  const messages: Message[] = [];
  const levels: Point[] = [];
  for (const [id, piezometer] of sortedEntries(section.piezometers ?? {})) {
    const place = { related: [['sections', sectionId, 'piezometers', id]], at: piezometer.at };
    const level = levelRead(piezometer, which);
    if (level === undefined) {
      const when = typeof which === 'string' ? '' : ` on ${which.date}, nor one on each side of it`;
      messages.push(warning('piezometer-unread', `"${id}" has no reading${when}, and is left out.`, place));
      continue;
    }
    levels.push([piezometer.at[0], level]);
    if (level > piezometer.at[1]) {
      const text = `"${id}" reads above the top of its tube. The water table stops at the ground, so draw a piezometric line for that artesian head.`;
      messages.push(warning('artesian-reading', text, place));
    }
  }
  if (levels.length === 0) {
    const text = 'No piezometer of the section has a reading to use. Add one, or take the water as drawn.';
    return { ground, messages: [error('no-readings', text), ...messages] };
  }
  return {
    ground: withWaterTable(ground, tableThrough(levels, surface, section.waterTable?.points)),
    messages,
  };
}
