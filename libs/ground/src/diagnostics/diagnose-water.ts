import { error, type Message, warning } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import { entityOf, type Path, sortedEntries } from '@berm/fields';
import { gridField, roundTo } from '@berm/numerics';
import { JOIN_DISTANCE } from '../geometry/tolerances.ts';
import type { Ground } from '../resolve-ground.ts';
import { checkProfile, checkSamples } from './check-tables.ts';

export function diagnoseWater(ground: Ground): Message[] {
  const { section, sectionId } = ground;
  const path = ['sections', sectionId];
  const messages = [...diagnoseHeadField(ground), ...diagnoseCrack(ground)];
  if (section.waterTable) {
    const span = spanOf(ground, () => true);
    messages.push(...checkSpan(section.waterTable.points, span, 'The water table', [...path, 'waterTable']));
  }

  const assigned = new Map<string, string>();
  for (const [id, line] of sortedEntries(section.piezometricLines)) {
    const linePath = [...path, 'piezometricLines', id];
    const present = [...new Set(line.materials)].filter((material) => entityOf(ground.materials, material));
    const span = spanOf(ground, (material) => present.includes(material));
    messages.push(...checkSpan(line.points, span, `Piezometric line "${id}"`, linePath));
    if (present.length === 0) {
      const text = `Piezometric line "${id}" has no effect. Choose a material of this section for it.`;
      messages.push(warning('line-without-material', text, { path: linePath }));
    }
    for (const material of present) {
      const other = assigned.get(material);
      const place = {
        path: linePath,
        related: [
          ['materials', material],
          [...path, 'piezometricLines', other ?? id],
        ],
      };
      if (other !== undefined) {
        const text = `"${material}" takes its water from both "${other}" and "${id}". Remove it from one.`;
        messages.push(error('two-piezometric-lines', text, place));
      } else if (ground.materials[material]!.porePressure) {
        const text = `"${material}" has a pore pressure rule of its own, which overrides line "${id}".`;
        messages.push(warning('line-overridden', text, place));
      }
      assigned.set(material, id);
    }
  }
  return messages;
}

/** The least and greatest x of the regions of some materials. */
function spanOf({ section }: Ground, includes: (material: string) => boolean): [number, number] {
  let [left, right] = [Infinity, -Infinity];
  for (const region of Object.values(section.regions)) {
    if (!includes(region.material)) continue;
    for (const [x] of region.polygon) [left, right] = [Math.min(left, x), Math.max(right, x)];
  }
  return [left, right];
}

/** Guessing how a water line goes on could overstate a factor, so it has to be drawn. */
function checkSpan(
  points: readonly Point[],
  [left, right]: [number, number],
  subject: string,
  path: Path,
): Message[] {
  const faults = checkProfile(points, subject, path);
  if (faults.length > 0) return faults;
  const [first, last] = [points[0]!, points.at(-1)!].sort((a, b) => a[0] - b[0]) as [Point, Point];
  const short = (at: Point, x: number): Message[] => {
    const text = `${subject} ends at x = ${roundTo(at[0], 3)}, inside the ground. Extend it to x = ${roundTo(x, 3)}.`;
    return [error('water-line-too-short', text, { path, at })];
  };
  return [
    ...(first[0] > left + JOIN_DISTANCE ? short(first, left) : []),
    ...(last[0] < right - JOIN_DISTANCE ? short(last, right) : []),
  ];
}

function diagnoseHeadField({ section: { headField }, sectionId }: Ground): Message[] {
  if (!headField) return [];
  const path = ['sections', sectionId, 'headField'];
  if (headField.model === 'scattered') return checkSamples(headField.samples, 'The scattered heads', path);
  if (gridField(headField.samples)) return [];
  const text =
    'The grid of heads needs exactly one level at each crossing of at least two x and two y values.';
  return [error('incomplete-grid', text, { path })];
}

function diagnoseCrack({ section: { tensionCrack }, sectionId }: Ground): Message[] {
  if (!tensionCrack) return [];
  const path = ['sections', sectionId, 'tensionCrack'];
  const { depth, angle, points } = tensionCrack;
  const given = [depth, angle, points?.length ? points : undefined].filter((way) => way !== undefined);
  if (given.length !== 1) {
    return [
      error('ambiguous-crack', 'The tension crack needs exactly one of a depth, an angle and a line.', {
        path,
      }),
    ];
  }
  return points?.length ? checkProfile(points, 'The line of the tension crack', path) : [];
}
