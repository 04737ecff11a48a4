import {
  DRAWING_UNITS,
  IMPORT_LIMITS,
  type ImportChoices,
  ImportError,
  LAYER_ROLES,
  type Proposal,
  proposeImport,
  type Question,
  readSource as readImport,
  SURVEY_USES,
} from '@berm/exchange';
import { projectText } from '@berm/presentation';
import { InputError, parseWith, type ProjectFile, readProject } from '@berm/project';
import * as z from 'zod';
import { ExitCode } from './exit-code.ts';
import { readSource, sourceName } from './run/read-source.ts';
import { printError, printLines } from './terminal.ts';

const MOST_LAYERS_LISTED = 40;

const keysOf = <Key extends string>(object: Record<Key, unknown>): [Key, ...Key[]] =>
  Object.keys(object) as [Key, ...Key[]];
const number = z
  .string()
  .regex(/^[-+]?(\d+\.?\d*|\.\d+)$/, 'must be a number, such as 0.05')
  .transform(Number);

function assignments<Value extends string>(
  value: z.ZodType<Value, string>,
  example: string,
): z.ZodType<Record<string, Value>> {
  const pair = z
    .string()
    .regex(/.=[^=]+$/, `must be like ${example}`)
    .transform((text) => /^(.*)=(.*)$/s.exec(text)!.slice(1) as [string, string]);
  return z.array(pair.pipe(z.tuple([z.string(), value]))).transform((pairs) => Object.fromEntries(pairs));
}

const optionsSchema = z
  .object({
    into: z.string(),
    section: z.string(),
    newSection: z.boolean(),
    unit: z.enum(keysOf(DRAWING_UNITS)),
    layer: assignments(z.enum(keysOf(LAYER_ROLES)), 'CLAY_TOP=stratum'),
    soil: assignments(z.string(), '"Soil 1=clay"'),
    gap: number.pipe(z.number().min(0).max(1000)),
    extend: z.boolean(),
    base: number,
    mirror: z.boolean(),
    decimal: z
      .enum(['point', 'comma', '.', ','])
      .transform((mark) => (mark === 'point' || mark === '.' ? ('.' as const) : (',' as const))),
    sheet: z.string(),
    line: z
      .string()
      .transform((text) => text.split(','))
      .pipe(z.tuple([number, number, number, number], 'must be four numbers: x1,y1,x2,y2')),
    use: z.enum(keysOf(SURVEY_USES)),
    surface: z.string(),
    up: z.enum(['y', 'z']),
    pointsOnly: z.boolean(),
    analysis: z.string(),
    at: number,
    strength: z.enum(['drained', 'undrained']),
  })
  .partial();

const ANSWERS: Partial<Record<keyof ImportChoices, string>> = {
  layers: `--layer NAME=ROLE, with the roles ${keysOf(LAYER_ROLES).join(', ')}`,
  decimal: '--decimal point or --decimal comma',
  line: '--line x1,y1,x2,y2, or --use ground for 3D',
  triangles: '--points-only',
  at: '--at X, in metres',
};

/** Prints the project that a drawing or table makes, and on standard error how the file was read. */
export async function importFile(path: string, flags: object): Promise<number> {
  const parsed = parseWith(optionsSchema, flags);
  if ('errors' in parsed)
    throw new InputError(
      parsed.errors.map(({ path: [flag], message }) => ({ path: [], message: `--${flag}: ${message}` })),
    );
  const { into, newSection, layer, soil, line, pointsOnly, ...rest } = parsed.value;
  const choices: ImportChoices = {
    ...rest,
    triangles: !pointsOnly,
    layers: layer,
    soils: soil,
    line: line && [
      [line[0], line[1]],
      [line[2], line[3]],
    ],
    ...(newSection && { section: null }),
  };
  const tell = (text: string): void => printError(`${sourceName(path)}: ${text}`);

  const project = into === undefined ? undefined : await readInto(into);
  let proposal: Proposal;
  try {
    const source = await readImport(
      await readSource(path, IMPORT_LIMITS.fileBytes),
      path === '-' ? '' : path,
    );
    proposal = proposeImport(source, choices, { into: project });
  } catch (fault) {
    if (!(fault instanceof ImportError || fault instanceof InputError)) throw fault;
    tell(fault.message);
    return ExitCode.invalid;
  }

  const { layers, soils, notes, outcome } = proposal;
  const listed = layers
    .toSorted((a, b) => Number(a.role === 'ignore') - Number(b.role === 'ignore'))
    .slice(0, MOST_LAYERS_LISTED);
  for (const { name, role } of listed)
    tell(role === 'ignore' ? `layer "${name}" is left out` : `layer "${name}" is read as ${role}`);
  if (layers.length > listed.length) tell(`and ${layers.length - listed.length} more layers`);
  for (const { name, material, isNew } of soils)
    tell(`soil "${name}" is the ${isNew ? 'new ' : ''}material "${material}"`);
  for (const { severity, text } of notes) tell(severity === 'info' ? text : `${severity}: ${text}`);
  if ('fault' in outcome) {
    tell(outcome.question ? `${outcome.fault} Answer with ${answerTo(outcome.question)}.` : outcome.fault);
    return ExitCode.invalid;
  }
  await printLines(projectText(outcome.file).split('\n'));
  return ExitCode.ok;
}

async function readInto(path: string): Promise<ProjectFile> {
  try {
    return readProject(await readSource(path)).file;
  } catch (fault) {
    if (!(fault instanceof InputError)) throw fault;
    throw InputError.at([], fault.message.replace(/^/gm, `${sourceName(path)}: `));
  }
}

function answerTo({ choice, options = [] }: Question): string {
  return (
    ANSWERS[choice] ??
    `--${choice} and one of ${options.map(({ value }) => (/\s/.test(value) ? `"${value}"` : value)).join(', ')}`
  );
}
