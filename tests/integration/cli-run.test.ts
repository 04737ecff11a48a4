import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { BAD_FILES, ENCODINGS } from '../support/bad-files.ts';
import { berm, bermCommand, ROOT } from '../support/berm-command.ts';
import { scratchFolder } from '../support/scratch-folder.ts';
import { endlessAnalysis, wedgeAnalysis, wedgeFactor, wedgeProject } from '../support/wedge.ts';

/** Saves the files in a folder of their own, and runs them there. */
async function run(files: Record<string, unknown>, ...flags: string[]) {
  const cwd = scratchFolder();
  for (const [name, file] of Object.entries(files)) {
    writeFileSync(
      join(cwd, name),
      typeof file === 'string' || file instanceof Uint8Array ? file : JSON.stringify(file),
    );
  }
  const finished = await berm(['run', ...Object.keys(files), ...flags], { cwd });
  expect(readdirSync(cwd).sort()).toEqual(Object.keys(files).sort());
  expect(finished.stderr).not.toMatch(/\.js:\d/);
  return finished;
}

function requiring(requiredFactor: number) {
  return {
    ...wedgeProject(),
    analyses: { wedge: { ...wedgeAnalysis('main'), name: 'Toe wedge', requiredFactor } },
  };
}

const jsonLines = (stdout: string) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('results', () => {
  test('are a table, with the factor and the verdict', async () => {
    const { code, stdout } = await run({ 'a.json': requiring(1.5) });
    expect(code).toBe(0);
    expect(stdout).toContain('Toe wedge [wedge]: passes');
    expect(stdout).toMatch(new RegExp(`Factor of safety +F +${wedgeFactor().toFixed(3)}`));
    expect(stdout).toContain('Checks passed: 1 of 1.');
  });

  test('are one line of JSON for each file, in the order given, with --json', async () => {
    const { code, stdout } = await run(
      { 'b.json': wedgeProject({ cohesion: 5 }), 'a.json': wedgeProject() },
      '--json',
    );
    const result = (factor) => ({
      status: 'solved',
      inputHash: expect.stringMatching(/^[0-9a-f]{64}$/),
      values: { factorOfSafety: expect.closeTo(factor, 4) },
      checks: [],
      stats: { elapsedMs: expect.any(Number) },
    });
    expect(code).toBe(0);
    expect(jsonLines(stdout)).toMatchObject(
      [wedgeFactor({ cohesion: 5 }), wedgeFactor()].map((factor) => ({
        analyses: { wedge: result(factor) },
      })),
    );
  });

  test('show a name that holds terminal codes as text', async () => {
    const { stdout } = await run({ 'a.json': { ...wedgeProject(), title: 'Cut\u001b[2J\nting' } });
    expect(stdout).toContain('Cut\\u001b[2J\\u000ating');
  });

  test.for(ENCODINGS)('are the same from %s', async ([, encode]) => {
    const file = { ...wedgeProject(), title: 'Böschung φ′' };
    const { code, stdout } = await run({ 'a.json': encode(JSON.stringify(file, null, 2)) });
    expect(code).toBe(0);
    expect(stdout).toContain('Böschung φ′');
    expect(stdout).toContain(wedgeFactor().toFixed(3));
  });
});

describe('the exit code is 1', () => {
  test('when a check fails', async () => {
    const { code, stdout } = await run({ 'a.json': requiring(1.7), 'b.json': requiring(1.5) });
    expect(code).toBe(1);
    expect(stdout).toMatch(/FAILS[^]*passes/);
  });

  test('when there is no solution', async () => {
    const file = wedgeProject();
    file.analyses.wedge.surface = { kind: 'search-circular', minDepth: 40 };
    const { code, stdout } = await run({ 'a.json': file }, '--json');
    expect([code, JSON.parse(stdout).analyses.wedge.status]).toEqual([1, 'no-solution']);
  });
});

describe('the exit code is 2, with the file, the place and the cause,', () => {
  test.for(BAD_FILES)('for %s', async ([, file, words]) => {
    const { code, stdout, stderr } = await run({ 'bad.json': file }, '--json');
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/^bad\.json: /);
    expect(stderr).toContain(words);
  });

  test('for a missing material', async () => {
    const { code, stdout, stderr } = await run({ 'a.json': { ...wedgeProject(), materials: {} } }, '--json');
    expect([code, JSON.parse(stdout).analyses.wedge.status]).toEqual([2, 'invalid']);
    expect(stderr).toMatch(
      /^a\.json: sections\.main\.regions\.ground\.material: .*"soil", which does not exist[^\n]*\n$/,
    );
  });

  test('for overlapping regions', async () => {
    const file = wedgeProject();
    file.sections.main.regions.lens = {
      name: 'Sand lens',
      material: 'soil',
      polygon: [
        [30, 2],
        [40, 2],
        [40, 8],
      ],
    };
    const { code, stderr } = await run({ 'a.json': file });
    expect(code).toBe(2);
    expect(stderr).toMatch(/^a\.json: sections\.main\.regions\.\w+: .*overlap/);
    expect(stderr).toContain('"Sand lens"');
  });

  test.for([
    ['missing.json', 'There is no such file.'],
    ['.', 'This is a folder, not a file.'],
  ])('for the path %s', async ([path, message]) => {
    expect(await berm(['run', path], { cwd: scratchFolder() })).toEqual({
      code: 2,
      stdout: '',
      stderr: `${path}: ${message}\n`,
    });
  });

  test('for a file past the limit on size', async () => {
    const { code, stderr } = await berm(['run', '-'], { input: Buffer.alloc(33 * 2 ** 20, ' ') });
    expect([code, stderr]).toEqual([2, expect.stringContaining('larger than 32 MB')]);
  });

  test('for one bad file among several, while the others are solved and every file has its line', async () => {
    const { code, stdout } = await run({ 'a.json': '{', 'b.json': requiring(1.7) }, '--json');
    expect(code).toBe(2);
    expect(jsonLines(stdout)).toMatchObject([
      { errors: [{ path: [] }] },
      { analyses: { wedge: { status: 'solved' } } },
    ]);
  });
});

test('--analysis solves that one alone, even if it is switched off or another is broken', async () => {
  const analyses = { off: { ...wedgeAnalysis('main'), enabled: false }, broken: wedgeAnalysis('lost') };
  const files = { 'a.json': { ...wedgeProject(), analyses } };
  const chosen = await run(files, '--analysis', 'off', '--json');
  expect([chosen.code, Object.keys(JSON.parse(chosen.stdout).analyses)]).toEqual([0, ['off']]);

  const unknown = await run(files, '--analysis', 'of');
  expect([unknown.code, unknown.stderr]).toEqual([
    2,
    'a.json: There is no analysis "of". The file has "off", "broken".\n',
  ]);
});

function startRun(file: unknown) {
  const [program, ...args] = bermCommand();
  const child = spawn(program, [...args, 'run', '-', '--json']);
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (text) => (output.stdout += text));
  child.stderr.on('data', (text) => (output.stderr += text));
  child.stdin.end(JSON.stringify(file));
  return { child, output };
}

test('long work shows its progress on standard error, and stops at an interrupt', async () => {
  const { child, output } = startRun({
    ...wedgeProject(),
    analyses: { a: { ...endlessAnalysis('main'), name: 'Deep search' } },
  });
  await expect.poll(() => output.stderr).toMatch(/^( *\d+% Deep search \(1 of 1\)\n){2}/);
  child.kill('SIGINT');
  expect(await once(child, 'close')).toEqual([null, 'SIGINT']);
  expect(output.stdout).toBe('');
});

test('a reader that closes the pipe early causes no error', async () => {
  const { child, output } = startRun(wedgeProject());
  child.stdout.destroy();
  expect(await once(child, 'close')).toEqual([0, null]);
  expect(output.stderr).not.toContain('EPIPE');
});

describe('the command', () => {
  test('prints its version', async () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    expect(await berm(['--version'])).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
  });

  test.for([
    ['--help', ['serve', 'run', 'user', 'token', '--version']],
    ['serve --help', ['--port', '--host', '--data']],
    ['run --help', ['--analysis', '--json', 'Exits with 0']],
    ['user add --help', ['<email>', '--name', '--data']],
    ['token create --help', ['<email>', '--data']],
  ] as const)('answers %s', async ([args, words]) => {
    const { code, stdout } = await berm(args.split(' '));
    expect(code).toBe(0);
    for (const word of words) expect(stdout).toContain(word);
  });

  test.for([
    [[], 'Usage: berm'],
    [['rnu'], 'Did you mean run?'],
    [['run'], "missing required argument 'file'"],
    [['run', 'a.json', '--jsno'], 'Did you mean --json?'],
    [['user', 'add', 'a@example.com'], '--name'],
  ] as const)('exits with 2 when given %j', async ([args, words]) => {
    expect(await berm([...args], { cwd: scratchFolder() })).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(words),
    });
  });
});
