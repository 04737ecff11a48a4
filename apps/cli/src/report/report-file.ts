import type { Result } from '@berm/analysis';
import {
  exportFigure,
  exportTables,
  FIGURE_FORMATS,
  type FigureFormat,
  TABLE_FORMATS,
  type TableFormat,
} from '@berm/exchange';
import { entityOf } from '@berm/fields';
import {
  type Chapter,
  CHAPTERS,
  labelOf,
  type Paper,
  PAPERS,
  REPORT_FORMATS,
  type ReportFormat,
} from '@berm/presentation';
import { diagnoseProject, InputError, modelHash, type ProjectFile, readProject } from '@berm/project';
import { rasterise, writeReport } from '@berm/report';
import { UNIT_SYSTEMS, type UnitSystem } from '@berm/units';
import { rename, rm, writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { readSource, sourceName } from '../run/read-source.ts';
import { describe, solveAll, withOnly } from '../run/solve-all.ts';
import { printError } from '../terminal.ts';
import { chooseSheets, chooseSubject } from './choose-subject.ts';

const FORMATS = { ...REPORT_FORMATS, ...FIGURE_FORMATS, ...TABLE_FORMATS };
const WRITE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'its folder does not exist',
  EISDIR: 'it is a folder',
  EACCES: 'you may not write there',
};

export interface ReportOptions {
  readonly output: string;
  readonly units: string;
  readonly paper: string;
  readonly chapters?: string;
  readonly analysis?: string;
  readonly section?: string;
  readonly figure?: string;
  readonly table?: string;
}

/** Solves a project file, and writes a report, a figure or tables, by the extension of the output. */
export async function reportFile(path: string, options: ReportOptions, version: string): Promise<void> {
  const format = oneOf(FORMATS, extname(options.output).slice(1), 'The extension of --output');
  const system: UnitSystem = oneOf(UNIT_SYSTEMS, options.units, '--units');
  const paper: Paper = oneOf(PAPERS, options.paper, '--paper');
  const chapters: Chapter[] = (options.chapters?.split(',') ?? Object.keys(CHAPTERS)).map((name) =>
    oneOf(CHAPTERS, name, 'Each of --chapters'),
  );

  const { file, results } = await solveFile(path, options);
  const hash = modelHash(file);
  let content: Uint8Array;
  if (format in REPORT_FORMATS) {
    const state = { kind: 'file', hash } as const;
    const request = {
      file,
      results,
      state,
      revisions: [],
      logo: logoOf(file),
      time: new Date().toISOString(),
      version,
      chapters,
      system,
      paper,
    };
    content = await writeReport(request, format as ReportFormat);
  } else if (format in FIGURE_FORMATS) {
    const caption = [labelOf(file, []), `Draft, not approved. Model ${hash.slice(0, 12)}. Berm ${version}.`];
    content = await exportFigure(
      { file, subject: chooseSubject(file, results, options, system), system, caption },
      format as FigureFormat,
      rasterise,
    );
  } else
    content = await exportTables(
      chooseSheets(file, results, system, options, format === 'csv'),
      format as TableFormat,
    );
  await writeWhole(options.output, content);
}

function oneOf<Key extends string>(known: Readonly<Record<Key, unknown>>, given: string, what: string): Key {
  const key = given.trim().toLowerCase();
  if (Object.hasOwn(known, key)) return key as Key;
  throw InputError.at([], `${what} must be one of ${Object.keys(known).join(', ')}, not "${given}".`);
}

/** @throws InputError for a model that is wrong, by itself or as a whole. */
async function solveFile(
  path: string,
  { analysis }: ReportOptions,
): Promise<{ file: ProjectFile; results: Record<string, Result> }> {
  try {
    const { file, project: whole } = readProject(await readSource(path));
    const project = analysis === undefined ? whole : withOnly(analysis, whole);
    const errors = diagnoseProject(project).filter(({ severity }) => severity === 'error');
    if (errors.length > 0)
      throw InputError.at([], errors.map((message) => describe(project, message)).join('\n'));
    return { file, results: Object.fromEntries(solveAll(project)) };
  } catch (fault) {
    throw fault instanceof InputError
      ? InputError.at([], fault.message.replace(/^/gm, `${sourceName(path)}: `))
      : fault;
  }
}

function logoOf({ titleBlock, attachments }: ProjectFile): Uint8Array | undefined {
  if (titleBlock?.logo === undefined) return undefined;
  const data = entityOf(attachments, titleBlock.logo)?.data;
  if (data === undefined) printError('The file does not hold its logo, so the report has none.');
  return data === undefined ? undefined : Buffer.from(data, 'base64');
}

/** A file that is there already is replaced only by a whole new one. */
async function writeWhole(path: string, content: Uint8Array): Promise<void> {
  const partial = `${path}.${process.pid}.partial`;
  try {
    await writeFile(partial, content);
    await rename(partial, path);
  } catch (fault) {
    await rm(partial, { force: true }).catch(() => undefined);
    const { code = '', message } = fault as NodeJS.ErrnoException;
    throw InputError.at([], `${path} cannot be written: ${WRITE_FAULTS[code] ?? message}.`);
  }
}
