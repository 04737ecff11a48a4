import { error, info, type Message, warning } from '@berm/analysis';
import { crossing, type Point, segmentsOf, signedArea } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import { diagnoseMaterial, type Ground, JOIN_DISTANCE } from '@berm/ground';
import { diagnoseDrainage } from '../drainage.ts';
import type { SearchOptions } from './schema/slope-3d-schema.ts';
import type { Spots, Surface, Survey } from './schema/survey-schema.ts';
import { triangleFault } from './site/triangle-fault.ts';
import type { Slope3dInput } from './slope-3d-input.ts';

export const COLUMN_LIMITS = { surfaces: 30, weakSurfaces: 12, loads: 100, corners: 200 } as const;

/** What columns cannot count, and the faults of a survey, of loads in plan and of a search's zones. */
export function diagnoseInput({ ground, options }: Slope3dInput): Message[] {
  const { survey, surface, planLoads } = options;
  const loads = sortedEntries(planLoads);
  const weakCount = Object.keys(survey?.weakSurfaces ?? ground.section.weakLines).length;
  return [
    ...(survey ? diagnoseSurvey(survey, ground) : leftOutOfSection(ground, options.ignoresCrack)),
    ...diagnoseLaws(ground, survey !== undefined, loads.length > 0),
    ...diagnoseDrainage(ground, options.drainage),
    ...(surface.kind === 'search' ? diagnoseZones(surface, survey !== undefined) : []),
    ...tooMany(weakCount, COLUMN_LIMITS.weakSurfaces, 'weak surfaces'),
    ...tooMany(loads.length, COLUMN_LIMITS.loads, 'loads in plan'),
    ...loads
      .slice(0, COLUMN_LIMITS.loads)
      .flatMap(([, load], place) =>
        load.kind === 'area' ? diagnoseOutline(load.outline, `The area of load ${place + 1} in plan`) : [],
      ),
  ];
}

function tooMany(count: number, most: number, things: string): Message[] {
  return count > most
    ? [error('too-many', `There are ${count} ${things}, and columns can take ${most}.`)]
    : [];
}

function leftOutOfSection({ section, sectionId }: Ground, ignoresCrack: boolean): Message[] {
  const messages: Message[] = [];
  const supports = Object.keys(section.supports).length;
  if (supports > 0) {
    const text = `Columns count no supports: the ${supports === 1 ? 'one' : supports} in the section add nothing to this factor, and no slide along them is tried. Check them in 2D.`;
    messages.push(warning('supports-left-out', text));
  }
  if (section.tensionCrack) {
    const related = [['sections', sectionId, 'tensionCrack']];
    const left = 'The section’s tension crack and its water are left out, so the factor may be too high.';
    const refused =
      'Columns cannot model a tension crack, and without it the factor may be too high. Switch the crack off, or tick “Leave out the tension crack” under More.';
    messages.push(
      ignoresCrack
        ? warning('crack-left-out', left, { related })
        : error('crack-in-3d', refused, { related }),
    );
  }
  return messages;
}

function diagnoseLaws({ materials }: Ground, isSurveyed: boolean, hasPlanLoads: boolean): Message[] {
  return sortedEntries(materials).flatMap(([id, material]) => {
    const place = { related: [['materials', id]] };
    const models: unknown[] = [material.strength.model, material.strengthAboveWater?.model];
    const messages: Message[] = [];
    if (models.includes('anisotropic')) {
      const text = `The strength of "${id}" blends a level and an upright value, which has no meaning for a base in 3D. Choose another law.`;
      messages.push(error('law-not-in-3d', text, place));
    }
    if (
      isSurveyed &&
      (models.includes('jointed') || [...models, material.weightModel?.model].includes('spatial'))
    ) {
      const text = `The joints or samples of "${id}" are placed in a section, so surveyed ground cannot use them. Choose another law, or model the joints as weak surfaces.`;
      messages.push(error('law-needs-section', text, place));
    } else if (models.includes('jointed') || models.includes('anisotropic-function')) {
      const text = `The strength of "${id}" is read at each base’s inclination along the slide, whatever its tilt across it.`;
      messages.push(info('inclination-along-slide', text, place));
    }
    if (hasPlanLoads && material.porePressure?.model === 'ru' && material.porePressure.includeSurcharge)
      messages.push(
        warning('plan-loads-not-in-ru', `Loads in plan do not raise the pore pressure of "${id}".`, place),
      );
    return messages;
  });
}

function diagnoseSurvey(survey: Survey, { materials, waterUnitWeight }: Ground): Message[] {
  const strata = sortedEntries(survey.strata).map(([, each]) => each);
  const weak = sortedEntries(survey.weakSurfaces).map(([, each]) => each);
  const piezometric = sortedEntries(survey.piezometricSurfaces).map(([, each]) => each);
  const crowded = tooMany(
    strata.length + weak.length + piezometric.length,
    COLUMN_LIMITS.surfaces,
    'surfaces',
  );
  if (crowded.length > 0) return crowded;
  const named = piezometric.flatMap((each) => [...new Set(each.materials)]);
  const twice = named.find((id, place) => named.indexOf(id) !== place);
  const related = Object.keys(materials).map((id) => ['materials', id]);
  const messages = [
    ...diagnoseSurface(survey, 'The ground', true),
    ...(survey.waterTable?.length
      ? diagnoseSurface(
          { spots: survey.waterTable, triangles: survey.waterTriangles },
          'The water table',
          false,
        )
      : []),
    ...strata.flatMap((each) => diagnoseSurface(each, `The top of "${each.material}"`, false)),
    ...weak.flatMap((each) => diagnoseSurface(each, `The weak surface of "${each.material}"`, true)),
    ...piezometric.flatMap((each) => diagnoseSurface(each, 'A piezometric surface', false)),
    ...(twice === undefined
      ? []
      : [error('two-waters', `"${twice}" has two piezometric surfaces. Keep one.`)]),
    ...(piezometric.some((each) => !each.materials.some((id) => Object.hasOwn(materials, id)))
      ? [warning('idle-water', 'A piezometric surface names no material of this ground, so it does nothing.')]
      : []),
  ];
  return [
    ...sortedEntries(materials).flatMap(([id, material]) => diagnoseMaterial(id, material, waterUnitWeight)),
    ...messages.map((message) => ({ ...message, related })),
  ];
}

function diagnoseSurface({ spots, triangles }: Surface, subject: string, needsArea: boolean): Message[] {
  if (spots.length === 0) return [error('no-points', `${subject} has no points. Paste or import some.`)];
  const firstAt = new Map<string, number>();
  for (const [row, [east, north, level]] of spots.entries()) {
    const key = `${Math.round(east! / JOIN_DISTANCE)} ${Math.round(north! / JOIN_DISTANCE)}`;
    const first = firstAt.get(key);
    if (first === undefined) firstAt.set(key, row);
    else if (Math.abs(spots[first]![2]! - level!) > JOIN_DISTANCE) {
      const text = `${subject} has two levels at one place, in rows ${first + 1} and ${row + 1}. Remove one, or set the top of a vertical face back a little.`;
      return [error('two-levels', text)];
    }
  }
  const fault = triangles?.length ? triangleFault(spots, triangles) : undefined;
  if (fault) return [error('bad-triangles', `${subject} ${fault}`)];
  return needsArea && !spansArea(spots)
    ? [error('points-in-line', `${subject} needs at least three points that are not in one line in plan.`)]
    : [];
}

function spansArea(spots: Spots): boolean {
  const offsets = spots.map(([east, north]): Point => [east! - spots[0]![0]!, north! - spots[0]![1]!]);
  const [x, y] = offsets.reduce((a, b) => (Math.hypot(...b) > Math.hypot(...a) ? b : a));
  return offsets.some(([east, north]) => Math.abs(east * y - north * x) > JOIN_DISTANCE * Math.hypot(x, y));
}

function diagnoseZones(
  { entry, exit, entryZone, exitZone, zone }: SearchOptions,
  isSurveyed: boolean,
): Message[] {
  const zones = Object.entries({ entry: entryZone, exit: exitZone, search: zone }).filter(
    ([, rows]) => rows?.length,
  );
  if (isSurveyed && (entry ?? exit))
    return [
      error('range-on-survey', 'Entry and exit ranges belong to a section. On a survey, give zones instead.'),
    ];
  if (!isSurveyed && zones.length > 0)
    return [
      error('zone-on-section', 'Zones belong to surveyed ground. On a section, give entry and exit ranges.'),
    ];
  return zones.flatMap(([name, rows]) => diagnoseOutline(rows!, `The ${name} zone`));
}

function diagnoseOutline(rows: Spots, subject: string): Message[] {
  if (rows.length > COLUMN_LIMITS.corners)
    return [error('bad-outline', `${subject} has more than ${COLUMN_LIMITS.corners} corners.`)];
  const corners = rows
    .map(([east, north]): Point => [east! - rows[0]![0]!, north! - rows[0]![1]!])
    .filter(([x, y], i, all) => x !== all.at(i - 1)![0] || y !== all.at(i - 1)![1]);
  const sides = corners.length >= 3 ? segmentsOf(corners, true) : [];
  const crosses = sides.some((side, i) =>
    sides.slice(i + 2, i === 0 ? -1 : undefined).some((other) => crossing(side, other)),
  );
  if (crosses) return [error('bad-outline', `${subject} crosses itself. Put its corners in order.`)];
  return sides.length === 0 || signedArea(corners) === 0
    ? [error('bad-outline', `${subject} needs at least three corners that are not in one line.`)]
    : [];
}
