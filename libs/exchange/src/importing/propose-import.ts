import type { Message } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import type { Edit } from '@berm/editing';
import { LIMITS } from '@berm/fields';
import { messageText } from '@berm/presentation';
import { canonicalJson, diagnoseProject, InputError, parseProject, type ProjectFile } from '@berm/project';
import { dxfLinework } from '../dxf/dxf-linework.ts';
import { dxfMesh } from '../meshes/dxf-mesh.ts';
import { chooseTable } from '../tables/choose-table.ts';
import { cutSurvey } from '../tables/cut-survey.ts';
import { pointColumns } from '../tables/point-columns.ts';
import { isJointTable, readJoints } from '../tables/read-joints.ts';
import { isLogTable, readLogs } from '../tables/read-logs.ts';
import { isSoilTable, readSoils } from '../tables/read-soils.ts';
import { readSpots } from '../tables/read-spots.ts';
import { tableLinework } from '../tables/table-linework.ts';
import type { ImportChoices } from './choices.ts';
import { Draft } from './draft.ts';
import { Findings, ImportError, type Question } from './findings.ts';
import { importMesh } from './import-mesh.ts';
import { importSection } from './import-section.ts';
import { importSurface } from './import-surface.ts';
import { importJoints, importLogs, importSoils } from './import-tables.ts';
import type { ImportSource } from './read-source.ts';

export interface ImportTarget {
  /** Without one, a new project is made. */
  readonly into?: ProjectFile;
  /** Makes the ids of new entities, which otherwise follow their names. */
  readonly newId?: () => string;
}

/** What an import would do, or why it cannot yet. It is plain data. */
export interface Proposal extends Pick<
  Findings,
  'content' | 'settings' | 'sheets' | 'surfaces' | 'layers' | 'soils' | 'lines' | 'plan'
> {
  readonly notes: readonly Message[];
  readonly outcome:
    | { readonly edits: readonly Edit[]; readonly file: ProjectFile; readonly sectionId: string | undefined }
    | { readonly fault: string; readonly at?: Point; readonly question?: Question };
}

/** Works out an import, and changes nothing. */
export function proposeImport(
  source: ImportSource,
  choices: ImportChoices = {},
  { into, newId }: ImportTarget = {},
): Proposal {
  const stem =
    source.name
      .replace(/^.*[\\/]|\.[^.]*$/g, '')
      .trim()
      .slice(0, LIMITS.nameLength) || 'Imported';
  const draft = new Draft(into, stem, newId);
  const findings = new Findings();
  let outcome: Proposal['outcome'];
  try {
    fill(draft, source, stem, choices, findings);
    noteProblems(draft.file, into, findings);
    outcome = { edits: draft.edits, file: draft.file, sectionId: draft.sectionId };
  } catch (fault) {
    if (fault instanceof ImportError)
      outcome = { fault: fault.message, at: fault.at, question: fault.question };
    else if (fault instanceof InputError)
      outcome = { fault: `The project cannot hold this. ${fault.message}` };
    else throw fault;
  }
  const { content, settings, sheets, surfaces, layers, soils, lines, plan, notes } = findings;
  return { content, settings, sheets, surfaces, layers, soils, lines, plan, notes, outcome };
}

function fill(
  draft: Draft,
  source: ImportSource,
  stem: string,
  choices: ImportChoices,
  findings: Findings,
): void {
  findings.content = 'section';
  if (source.kind === 'mesh') return importMesh(source.mesh, stem, draft, choices, findings);
  if (source.kind === 'drawing') {
    const { drawing } = source;
    if (drawing.faceLayers.size > 0) {
      const use = (findings.settings.use = choices.use ?? (drawing.layers.length > 0 ? 'section' : 'ground'));
      if (use !== 'section') return importMesh(dxfMesh(drawing), stem, draft, choices, findings);
      findings.tell(
        'has-faces',
        'The drawing also has 3D faces. To import those, use it as a surface in 3D.',
      );
    }
    return importSection(dxfLinework(drawing, choices, findings), stem, draft, choices, findings);
  }

  const table = chooseTable(source, choices, findings);
  if (isJointTable(table)) {
    findings.content = 'joints';
    return importJoints(readJoints(table, findings), stem, draft, findings);
  }
  if (isSoilTable(table)) {
    findings.content = 'soils';
    return importSoils(readSoils(table, choices, findings), draft, findings);
  }
  if (isLogTable(table)) {
    findings.content = 'logs';
    return importLogs(readLogs(table, stem, findings), draft, choices, findings);
  }
  const columns = pointColumns(table);
  if (columns.kind === 'section')
    return importSection(tableLinework(table, columns, findings), stem, draft, choices, findings);
  const { spots, size } = readSpots(table, columns);
  const use = (findings.settings.use = choices.use ?? 'section');
  if (use === 'section')
    return importSection(cutSurvey(spots, size, choices, findings), stem, draft, choices, findings);
  findings.content = 'surface';
  importSurface({ spots }, use, stem, draft, choices, findings);
}

/** Adds what is wrong with the model now that was not before. */
function noteProblems(file: ProjectFile, before: ProjectFile | undefined, findings: Findings): void {
  const known = new Set(
    before && diagnoseProject(parseProject(before)).map((message) => canonicalJson(message)),
  );
  for (const message of diagnoseProject(parseProject(file))) {
    if (!known.has(canonicalJson(message))) findings.add({ ...message, text: messageText(file, message) });
  }
}
