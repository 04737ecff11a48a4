import { triangleFault } from '@berm/analyses';
import { LIMITS } from '@berm/fields';
import { JOIN_DISTANCE } from '@berm/ground';
import { quoted } from '@berm/units';
import type { Vector } from '../dxf/records.ts';
import { findHoles } from '../meshes/find-holes.ts';
import type { MeshFile, MeshSurface } from '../meshes/mesh-file.ts';
import { type Tin, weldFaces } from '../meshes/weld-faces.ts';
import type { Spot } from '../tables/read-spots.ts';
import { askUnit } from './ask-unit.ts';
import { DRAWING_UNITS, IMPORT_LIMITS, type ImportChoices, type SurveyUse } from './choices.ts';
import type { Draft } from './draft.ts';
import { counted, type Findings, ImportError } from './findings.ts';
import { importSurface } from './import-surface.ts';

const IN_A_HOLE = {
  ground: 'No slide that reaches it has a factor.',
  stratum: 'There it takes the level of the nearest edge.',
  water: 'There it takes the level of the nearest edge.',
  weak: 'There is no seam there.',
} as const;

/** Puts one surface of a file of faces into the surveyed ground of a 3D analysis, with its own triangles. */
export function importMesh(
  file: MeshFile,
  stem: string,
  draft: Draft,
  choices: ImportChoices,
  findings: Findings,
): void {
  findings.content = 'surface';
  const use = (findings.settings.use = choices.use ?? 'ground');
  if (use === 'section')
    throw new ImportError('A file of triangles gives a surface in 3D. Berm does not cut a section from it.');
  const { name, faces, invisible } = chooseSurface(file, choices, findings);
  if (faces.length > IMPORT_LIMITS.faces)
    throw new ImportError(
      `The surface has more than ${counted(IMPORT_LIMITS.faces, 'face')}. Crop it to the slope, or simplify it.`,
    );
  const tin = weldFaces(faces, placing(file, choices, findings));
  if (tin.triangles.length === 0) throw new ImportError('No face of the surface has three distinct corners.');
  if (!tin.spots.every((spot) => spot.every((value) => Math.abs(value) <= LIMITS.coordinate)))
    throw new ImportError('The surface lies farther out than any map grid. Check the unit.');
  if (invisible) findings.tell('invisible', `Left out ${counted(invisible, 'invisible face')}.`);

  const keeps = (findings.settings.triangles = choices.triangles ?? true);
  if (keeps) inspect(tin, use, findings);
  else
    findings.warn(
      'triangles-dropped',
      'Berm joins the points with triangles of its own, so break lines are lost and holes and bays are filled.',
    );
  const title = file.surfaces.length > 1 ? name.slice(0, LIMITS.nameLength) : stem;
  importSurface(keeps ? tin : { spots: tin.spots }, use, title, draft, choices, findings);
}

function chooseSurface({ surfaces }: MeshFile, choices: ImportChoices, findings: Findings): MeshSurface {
  if (surfaces.length === 1 && choices.surface === undefined) return surfaces[0]!;
  const seen = new Set<string>();
  const names = (findings.surfaces = surfaces.map(({ name }, index) => {
    const distinct = seen.has(name) ? `${name} (${index + 1})` : name;
    seen.add(name);
    return distinct;
  }));
  const chosen = surfaces[names.findIndex((name) => name === choices.surface)];
  findings.settings.surface = chosen && choices.surface;
  if (chosen) return chosen;
  const lead =
    choices.surface === undefined ? 'several surfaces' : `no surface called ${quoted(choices.surface)}`;
  throw new ImportError(`The file has ${lead}. Which is to be imported?`, {
    ask: { choice: 'surface', options: names.map((name) => ({ value: name, title: name })) },
  });
}

/** Settles the unit and which way is up, and gives what turns a corner into east, north and level in metres. */
function placing(file: MeshFile, choices: ImportChoices, findings: Findings): (corner: Vector) => Spot {
  const unit = (findings.settings.unit = choices.unit ?? file.unit);
  const up = file.isZUp ? 'z' : (findings.settings.up = choices.up);
  if (!unit) throw askUnit('The file states no unit that Berm knows.');
  if (!up) {
    const options = ['z', 'y'].map((axis) => ({ value: axis, title: axis }));
    throw new ImportError('The file does not say which way is up. Is it z or y?', {
      ask: { choice: 'up', options },
    });
  }
  const plan = DRAWING_UNITS[unit];
  // LandXML has one word for the feet of its levels, whichever foot its lengths are in.
  const isOwn = unit === file.unit && !(unit === 'us-ft' && file.levelUnit === 'ft');
  const level = DRAWING_UNITS[(isOwn && file.levelUnit) || unit];
  const said = `The file says that it is in ${plan.title.toLowerCase()}`;
  if (level !== plan)
    findings.warn('unit', `${said}, with levels in ${level.title.toLowerCase()}. Check a level.`);
  else if (!choices.unit) findings.tell('unit', `${said}.`);
  return ([x, y, z]) =>
    up === 'z'
      ? [x * plan.size, y * plan.size, z * level.size]
      : [x * plan.size, -z * plan.size, y * level.size];
}

function inspect(tin: Tin, use: Exclude<SurveyUse, 'section'>, findings: Findings): void {
  const { spots, triangles } = tin;
  if (spots.length > LIMITS.pointsPerList || triangles.length > LIMITS.trianglesPerList)
    throw new ImportError(
      `The surface has ${counted(spots.length, 'point')} and ${counted(triangles.length, 'triangle')}, and Berm keeps ${LIMITS.pointsPerList.toLocaleString('en')} and ${LIMITS.trianglesPerList.toLocaleString('en')}. Crop it to the slope, or do without its triangles and have the points thinned.`,
      { ask: { choice: 'triangles' } },
    );
  const place = ([east, north]: readonly number[]): string =>
    `east ${east!.toFixed(2)} m, north ${north!.toFixed(2)} m`;
  const fault = triangleFault(spots, triangles);
  if (fault) throw new ImportError(`The surface ${fault}`);
  const levels = new Map<string, number>();
  for (const spot of spots) {
    const key = `${spot[0]} ${spot[1]}`;
    if (Math.abs((levels.get(key) ?? spot[2]) - spot[2]) > JOIN_DISTANCE)
      throw new ImportError(`The surface has a vertical face at ${place(spot)}. Set its top back a little.`);
    levels.set(key, spot[2]);
  }
  for (const { area, at } of findHoles(tin))
    findings.warn(
      'hole',
      `The surface has a hole of ${area.toFixed(2)} m² at ${place(at)}. ${IN_A_HOLE[use]}`,
    );
}
