import { sectionOf } from '@berm/analyses';
import { boxOf, distance, leftToRight, nextMaterialColour, type Point } from '@berm/drawing';
import { tidy } from '@berm/editing';
import { entityOf, LIMITS } from '@berm/fields';
import { formatPoint } from '@berm/ground';
import { freeName, labelOf } from '@berm/presentation';
import { isClosed, type Boundary, type Linework } from '../linework/linework.ts';
import { sentenceCase, soilNameOf } from '../linework/layer-names.ts';
import { joinIntoRegions } from '../regions/join-into-regions.ts';
import type { Soil } from '../regions/name-soils.ts';
import type { ImportChoices } from './choices.ts';
import { chosenSection, existingSection } from './choose-section.ts';
import type { Draft } from './draft.ts';
import { type Findings, ImportError } from './findings.ts';
import { gatherLines } from './gather-lines.ts';
import { restoreMaterial, restoreSection } from './restore-data.ts';

/** Those of no real soil. The material is flagged until someone gives it its own. */
export const PLACEHOLDER = {
  unitWeight: 19,
  strength: { model: 'mohr-coulomb', cohesion: 5, frictionAngle: 25 },
  placeholder: true,
};

/** Puts a file's ground, water and slip surfaces into a section. @throws ImportError */
export function importSection(
  linework: Linework,
  name: string,
  draft: Draft,
  choices: ImportChoices,
  findings: Findings,
): void {
  const { lines, gap, texts } = gatherLines(linework, choices, findings);
  const withRole = (...roles: string[]): Boundary[] => lines.filter(({ role }) => roles.includes(role));
  const solid = withRole('ground', 'stratum', 'base');
  const { data } = linework;

  if (solid.length === 0) draft.sectionId = existingSection(draft, choices, 'water or a slip surface');
  else {
    const isKnown = (layer: string): boolean =>
      entityOf(data?.soils, layer) !== undefined ||
      draft.materialCalled(soilNameOf(layer) ?? '') !== undefined;
    const regions = joinIntoRegions(solid, { ...choices, gap, texts, isKnown }, findings);
    const materials = materialsFor(
      [...new Set(regions.map(({ soil }) => soil))],
      linework,
      draft,
      choices,
      findings,
    );
    const sectionId = sectionFor(linework, name, draft, choices, findings);
    const entities: Record<string, object> = {};
    for (const { soil, polygon } of regions)
      entities[draft.freeId(soil.name, (id) => Object.hasOwn(entities, id))] = {
        material: materials.get(soil),
        polygon,
      };
    draft.set(['sections', sectionId, 'regions'], entities);
    draft.sectionId = sectionId;
  }
  findings.settings.section = draft.sectionId;

  addWater(withRole('water'), draft, findings);
  for (const slip of withRole('slip')) addAnalysis(draft, slip.layer, { surface: surfaceOf(slip) });
  if (!Object.values(draft.file.analyses ?? {}).some((analysis) => sectionOf(analysis) === draft.sectionId))
    addAnalysis(draft, 'Stability', {});
}

/** The one chosen; or the one that the drawing was made from; or one that awaits its ground; or a new one. */
function sectionFor(
  { data, isDataInPlace }: Linework,
  name: string,
  draft: Draft,
  choices: ImportChoices,
  findings: Findings,
): string {
  const { sections = {}, analyses = {} } = draft.file;
  const wanted = [
    data?.section,
    ...Object.keys(sections).filter((id) => Object.keys(sections[id]!.regions ?? {}).length === 0),
  ];
  const id =
    chosenSection(draft, choices) ??
    (choices.section === null
      ? undefined
      : wanted.find((each) => each !== undefined && entityOf(sections, each)));
  if (id !== undefined) {
    if (Object.keys(sections[id]!.regions ?? {}).length > 0)
      findings.warn(
        'replaced',
        `The ground of "${labelOf(draft.file, ['sections', id])}" is replaced. Its loads and supports stay where they are.`,
      );
    return id;
  }
  if (data && isDataInPlace && !choices.mirror) return restoreSection(data, draft, findings);
  if (data)
    findings.warn(
      'works-left-out',
      'The drawing, or its loads, supports or other lines, have been moved or changed since Berm made it. Only its ground and water table are imported: add the rest again.',
    );

  const awaited = Object.values(analyses)
    .map(sectionOf)
    .find((section) => section !== undefined && !entityOf(sections, section));
  if (awaited === undefined || choices.section === null)
    return draft.add(['sections'], Object.keys(sections).length === 0 ? 'main' : name, { name });
  draft.set(['sections', awaited], { name });
  return awaited;
}

function materialsFor(
  soils: readonly Soil[],
  { data }: Linework,
  draft: Draft,
  choices: ImportChoices,
  findings: Findings,
): Map<Soil, string> {
  const before = draft.file;
  const stranger = Object.keys(choices.soils ?? {}).find((name) => !soils.some((soil) => soil.name === name));
  if (stranger !== undefined)
    findings.warn(
      'no-such-soil',
      `The lines enclose no soil "${stranger}", so the choice for it is not used.`,
    );

  const materialFor = ({ name, layer, isUnnamed }: Soil): string => {
    const chosen = entityOf(choices.soils, name);
    const own = layer === undefined ? undefined : entityOf(data?.soils, layer);
    if (typeof chosen === 'string') {
      const id = draft.materialCalled(chosen);
      if (id === undefined) throw new ImportError(`The project has no material "${chosen}".`);
      return id;
    }
    // A name that Berm made up says nothing of which material is meant.
    const namesake = isUnnamed ? undefined : draft.materialCalled(name);
    const found =
      chosen === null ? undefined : own === undefined ? namesake : restoreMaterial(data!, own, draft);
    return (
      found ??
      draft.add(['materials'], name, {
        name,
        color: nextMaterialColour(draft.file.materials),
        ...PLACEHOLDER,
      })
    );
  };
  const materials = new Map(soils.map((soil) => [soil, materialFor(soil)]));
  findings.soils = [...materials].map(([{ name }, material]) => ({
    name,
    material,
    isNew: !entityOf(before.materials, material),
  }));
  return materials;
}

/** Lines that follow one another are one water table. Any that lie over the longest become piezometric lines. */
function addWater(lines: readonly Boundary[], draft: Draft, findings: Findings): void {
  const section = ['sections', draft.sectionId!];
  const profiles = lines.map((line) => ({
    layer: line.layer,
    points: profileOf(line),
    ...boxOf(line.points)!,
  }));
  const table: typeof profiles = [];
  for (const line of profiles.sort((a, b) => b.right - b.left - (a.right - a.left))) {
    if (line.points === undefined)
      findings.warn(
        'water-left-out',
        `A line on "${line.layer}" is closed or turns back, so it is left out. It may be a water symbol.`,
        [line.left, line.top],
      );
    else if (table.every((other) => line.left >= other.right || line.right <= other.left)) table.push(line);
    else {
      draft.add([...section, 'piezometricLines'], line.layer, {
        name: line.layer.slice(0, LIMITS.nameLength),
        materials: [],
        points: line.points,
        enabled: false,
      });
      findings.warn(
        'second-water-line',
        `A second water line on "${line.layer}" becomes a piezometric line, switched off until you give it its materials.`,
        line.points[0],
      );
    }
  }
  if (profiles.length > 0 && !profiles[0]!.points)
    throw new ImportError(
      `The water line on "${profiles[0]!.layer}" is closed or turns back. It must run one way in x.`,
      { at: [profiles[0]!.left, profiles[0]!.top] },
    );
  table.sort((a, b) => a.left - b.left);
  for (const [index, { points }] of table.slice(1).entries()) {
    const from = table[index]!.points!.at(-1)!;
    if (distance(from, points![0]!) > 0)
      findings.warn(
        'water-bridged',
        `The water table has a gap from ${formatPoint(from)} to ${formatPoint(points![0]!)}, which is bridged by a straight line.`,
        from,
      );
  }
  const points = table
    .flatMap((line) => line.points!)
    .filter((point, index, all) => index === 0 || distance(point, all[index - 1]!) > 0);
  if (points.length > 0) draft.set([...section, 'waterTable', 'points'], points);
}

function profileOf(line: Boundary): readonly Point[] | undefined {
  const points = leftToRight(line.points);
  return isClosed(line) || points.some(([x], index) => index > 0 && x < points[index - 1]![0])
    ? undefined
    : points;
}

function surfaceOf(slip: Boundary): object {
  if (slip.centre)
    return { kind: 'circle', center: slip.centre, radius: tidy(distance(slip.centre, slip.points[0]!)) };
  const points = profileOf(slip);
  if (!points)
    throw new ImportError(
      `The slip surface on "${slip.layer}" is closed or turns back. It must run one way in x.`,
      { at: slip.points[0] },
    );
  return { kind: 'polyline', points };
}

function addAnalysis(draft: Draft, name: string, fields: object): void {
  const taken = Object.keys(draft.file.analyses ?? {}).map((id) => labelOf(draft.file, ['analyses', id]));
  const free = freeName(taken, sentenceCase(name.replaceAll('_', ' ')).slice(0, LIMITS.nameLength - 8));
  draft.add(['analyses'], free, { name: free, kind: 'slope', section: draft.sectionId, ...fields });
}
