import { boxOf, nextMaterialColour, type Point } from '@berm/drawing';
import { LIMITS, type Path, valueAt } from '@berm/fields';
import { roundTo } from '@berm/numerics';
import { labelOf } from '@berm/presentation';
import { quoted } from '@berm/units';
import type { Tin } from '../meshes/weld-faces.ts';
import type { Spot } from '../tables/read-spots.ts';
import { thinSpots } from '../tables/thin-spots.ts';
import type { ImportChoices, SurveyUse } from './choices.ts';
import type { Draft } from './draft.ts';
import { counted, type Findings, ImportError } from './findings.ts';
import { PLACEHOLDER } from './import-section.ts';

/** Levels that range over this many times the extent in plan were not measured in the same unit. */
const TOO_STEEP = 20;

/** Puts x, y, z points, and any triangles, into the surveyed ground of a 3D analysis. The ground itself may start a new one. */
export function importSurface(
  { spots: given, triangles }: Pick<Tin, 'spots'> & Partial<Tin>,
  use: Exclude<SurveyUse, 'section'>,
  name: string,
  draft: Draft,
  choices: ImportChoices,
  findings: Findings,
): void {
  const surveys = Object.entries(draft.file.analyses ?? {}).flatMap(([id, analysis]) =>
    analysis.kind === 'slope-3d' && analysis.survey ? [{ id, survey: analysis.survey }] : [],
  );
  const only =
    use === 'ground'
      ? surveys.find(({ survey }) => !survey.spots?.length)
      : surveys.length === 1
        ? surveys[0]
        : undefined;
  const target = choices.analysis === undefined ? only : surveys.find(({ id }) => id === choices.analysis);
  if (surveys.length > 0) findings.settings.analysis = target?.id ?? (use === 'ground' ? null : undefined);
  if (!target && use !== 'ground') {
    if (surveys.length === 0)
      throw new ImportError('There is no surveyed ground for these points yet. Import the ground first.');
    const options = surveys.map(({ id }) => ({ value: id, title: labelOf(draft.file, ['analyses', id]) }));
    throw new ImportError('To which analysis do these points belong?', {
      ask: { choice: 'analysis', options },
    });
  }

  const spots = fitted(given, findings);
  const surface = { spots, ...(triangles && { triangles }) };
  /** Triangles that were given for other points must not outlast them. */
  const setTriangles = (path: Path): void => {
    if (triangles ?? valueAt(draft.file, path)) draft.set(path, triangles);
  };
  const material = (): string =>
    draft.materialCalled(name) ??
    draft.add(['materials'], name, { name, color: nextMaterialColour(draft.file.materials), ...PLACEHOLDER });
  const tell = (id: string, what: string): void =>
    findings.tell(
      'surface',
      `Read ${counted(spots.length, 'point')}${triangles ? ` and ${counted(triangles.length, 'triangle')}` : ''} as ${what} of ${quoted(labelOf(draft.file, ['analyses', id]))}.`,
    );
  if (!target) {
    const survey = { material: material(), ...surface };
    return tell(draft.add(['analyses'], name, { kind: 'slope-3d', name, survey }), 'the ground');
  }

  const { id, survey } = target;
  const path = ['analyses', id, 'survey'];
  if (use !== 'ground' && spots.length > 1 && !overlap(spots, survey.spots ?? []))
    findings.warn(
      'off-the-ground',
      'None of these points lies within the ground in plan. Check their grid and the order of their columns.',
    );
  if (use === 'ground' || use === 'water') {
    const key = use === 'ground' ? 'spots' : 'waterTable';
    if (survey[key]?.length)
      findings.warn(
        'surface-replaced',
        `They replace the ${counted(survey[key].length, 'point')} that it has.`,
      );
    draft.set([...path, key], spots);
    setTriangles([...path, use === 'ground' ? 'triangles' : 'waterTriangles']);
    return tell(id, use === 'ground' ? 'the ground' : 'the water table');
  }
  const key = use === 'stratum' ? 'strata' : 'weakSurfaces';
  const [known] =
    Object.entries(survey[key] ?? {}).find(([, each]) => each.name?.toLowerCase() === name.toLowerCase()) ??
    [];
  if (known === undefined) draft.add([...path, key], name, { name, material: material(), ...surface });
  else {
    draft.set([...path, key, known, 'spots'], spots);
    setTriangles([...path, key, known, 'triangles']);
  }
  tell(id, `${use === 'stratum' ? 'the top of the stratum' : 'the weak surface'} ${quoted(name)}`);
}

/** The points as a project holds them: no more than a table takes, and to a tenth of a millimetre. */
function fitted(spots: readonly Spot[], findings: Findings): number[][] {
  const { left, right, bottom, top } = boxOf(spots.map(([east, north]) => [east, north]))!;
  const heights = boxOf(spots.map(([, , level]) => [0, level]))!;
  if (heights.top - heights.bottom > TOO_STEEP * Math.max(right - left, top - bottom))
    throw new ImportError(
      'The levels range far more than the eastings and northings. If those are degrees of longitude and latitude, convert them to a grid in metres.',
    );
  let kept = spots;
  if (spots.length > LIMITS.pointsPerList) {
    const thinned = thinSpots(spots, LIMITS.pointsPerList);
    kept = thinned.kept;
    findings.warn(
      'thinned',
      `The ${counted(spots.length, 'point')} are thinned to ${kept.length.toLocaleString('en')}. Those left out lie within ${thinned.misfit.toFixed(3)} m of the surface.`,
    );
  }
  return kept.map((spot) => spot.map((value) => roundTo(value, 4) + 0));
}

function overlap(...sets: readonly (readonly (readonly number[])[])[]): boolean {
  const [a, b] = sets.map((spots) => boxOf(spots.map(([east, north]): Point => [east!, north!])));
  return !a || !b || (a.left <= b.right && b.left <= a.right && a.bottom <= b.top && b.bottom <= a.top);
}
