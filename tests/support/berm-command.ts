import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

// No test may reach a database that its developer happens to have set.
delete process.env.DATABASE_URL;
delete process.env.REDIS_URL;

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const DIST = resolve(ROOT, process.env.BERM_DIST ?? 'dist');

/** The built `berm` command, as a program and its first arguments. */
export function bermCommand(): string[] {
  const main = join(DIST, 'server', 'main.js');
  if (!existsSync(main)) throw new Error(`${main} is missing. Run "npm run build", or test with "npm test".`);
  return [process.execPath, main];
}

export interface Finished {
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface CommandOptions {
  input?: string | Uint8Array;
  cwd?: string;
  env?: Record<string, string | undefined>;
}

/** Runs a program to its end. */
export function runCommand([program, ...args]: string[], { input, cwd, env }: CommandOptions = {}) {
  const child = spawn(program, args, { cwd, env: { ...process.env, ...env } });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  // The program may exit without reading its input.
  child.stdin.on('error', () => undefined).end(input);
  return new Promise<Finished>((done, fail) => {
    child.on('error', fail).on('close', (code) => done({ code, ...output }));
  });
}

export function berm(args: string[], options?: CommandOptions) {
  return runCommand([...bermCommand(), ...args], options);
}
