import { groundLine, levelOf, nextMaterialColour, type Point } from '@berm/drawing';
import { tidyPoint } from '@berm/editing';
import { LIMITS } from '@berm/fields';
import { labelOf } from '@berm/presentation';
import { FORMAT_VERSION, InputError, parseProject } from '@berm/project';
import { quoted } from '@berm/units';
import type { Log } from '../tables/read-logs.ts';
import type { SoilRow } from '../tables/read-soils.ts';
import type { ImportChoices } from './choices.ts';
import { existingSection } from './choose-section.ts';
import type { Draft } from './draft.ts';
import { counted, type Findings, ImportError } from './findings.ts';

const MOST_ENTITIES = 1000;
/** A hole that starts farther than this from the ground was probably drilled off the section. Metres. */
const OFF_THE_GROUND = 1;

/** Adds soils, or gives new values to the materials of the same names. */
export function importSoils(soils: readonly SoilRow[], draft: Draft, findings: Findings): void {
  refuseMany(soils.length, 'soil');
  findings.soils = soils.map(({ line, name, fields }) => {
    const given = Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
    try {
      parseProject({ format: FORMAT_VERSION, materials: { soil: { name, ...given } } });
    } catch (fault) {
      if (!(fault instanceof InputError)) throw fault;
      throw new ImportError(
        `Line ${line}, ${String(fault.errors[0]!.path.at(-1))}: ${fault.errors[0]!.message}.`,
      );
    }
    const id = draft.materialCalled(name);
    if (id === undefined)
      return {
        name,
        isNew: true,
        material: draft.add(['materials'], name, {
          name,
          color: nextMaterialColour(draft.file.materials),
          ...given,
        }),
      };

    // A saturated weight that the row does not give belonged to the old values, and goes with them.
    for (const [key, value] of Object.entries({ ...fields, placeholder: undefined }))
      draft.set(['materials', id, key], value);
    findings.warn(
      'soil-updated',
      `"${labelOf(draft.file, ['materials', id])}" takes its weights and strength from line ${line}.`,
    );
    return { name, isNew: false, material: id };
  });
}

/** Stands logs on a section. One with the name of a log that is there already adds to it. */
export function importLogs(
  logs: readonly Log[],
  draft: Draft,
  choices: ImportChoices,
  findings: Findings,
): void {
  refuseMany(logs.length, 'hole');
  const sectionId = existingSection(draft, choices, 'logs');
  draft.sectionId = findings.settings.section = sectionId;
  const { regions = {}, boreholes = {} } = draft.file.sections![sectionId]!;
  const ground = groundLine(Object.values(regions).map(({ polygon }) => polygon));
  const collection = ['sections', sectionId, 'boreholes'];

  for (const { name, x: given, level, strata, cone, blows } of logs) {
    const known = Object.entries(boreholes).find(
      ([, hole]) => hole.name?.toLowerCase() === name.toLowerCase(),
    );
    if (given === undefined && !known) findings.settings.at = choices.at;
    if (given === undefined && !known && logs.length > 1)
      throw new ImportError(`The table does not say where ${quoted(name)} stands. Add a column headed x.`);
    const x = given ?? choices.at ?? known?.[1].at[0];
    if (x === undefined)
      throw new ImportError(
        `The table does not say where ${quoted(name)} stands. At which x of the section is it?`,
        { ask: { choice: 'at' } },
      );

    const at: Point = tidyPoint([x, level ?? (x === known?.[1].at[0] ? known[1].at[1] : levelOf(ground, x))]);
    if (
      x < (ground[0]?.[0] ?? x) ||
      x > (ground.at(-1)?.[0] ?? x) ||
      Math.abs(at[1] - levelOf(ground, x)) > OFF_THE_GROUND
    )
      findings.warn('hole-off-ground', `${quoted(name)} does not start on the ground of the section.`, at);
    const layers = strata.map((stratum, index) => {
      const material = draft.materialCalled(stratum.name);
      return [
        `s${String(index + 1).padStart(4, '0')}`,
        { ...stratum, name: stratum.name.slice(0, LIMITS.nameLength), ...(material && { material }) },
      ] as const;
    });
    const byDepth = (rows: [number, number][]): number[][] => rows.toSorted((a, b) => a[0] - b[0]);
    const hole = {
      ...known?.[1],
      name: name.slice(0, LIMITS.nameLength),
      at,
      ...(layers.length > 0 && { strata: Object.fromEntries(layers) }),
      ...(cone.length > 0 && { cone: byDepth(cone) }),
      ...(blows.length > 0 && { blows: byDepth(blows) }),
    };
    if (known) draft.set([...collection, known[0]], hole);
    else draft.add(collection, name, hole);
    findings.tell('log', `${quoted(name)} ${known ? 'is updated' : 'is added'} at x = ${at[0]} m.`, at);
  }
}

/** Makes a stereonet of some joints. One that has the file's name, or has no joints yet, takes them in place of its own. */
export function importJoints(
  joints: readonly number[][],
  name: string,
  draft: Draft,
  findings: Findings,
): void {
  const nets = Object.entries(draft.file.analyses ?? {}).flatMap(([id, analysis]) =>
    analysis.kind === 'rock-joints' ? [{ id, ...analysis }] : [],
  );
  const known =
    nets.find((net) => net.name?.toLowerCase() === name.toLowerCase()) ??
    nets.find((net) => !net.joints?.length);
  if (known) draft.set(['analyses', known.id, 'joints'], joints);
  const id = known?.id ?? draft.add(['analyses'], name, { kind: 'rock-joints', name, joints });
  const stereonet = `the ${known ? '' : 'new '}stereonet ${quoted(labelOf(draft.file, ['analyses', id]))}`;
  findings.tell(
    'joints',
    `Read ${counted(joints.length, 'joint')} into ${stereonet}${known?.joints?.length ? ', in place of its own' : ''}.`,
  );
}

function refuseMany(count: number, thing: string): void {
  if (count > MOST_ENTITIES)
    throw new ImportError(`The table has more than ${counted(MOST_ENTITIES, thing)}.`);
}
