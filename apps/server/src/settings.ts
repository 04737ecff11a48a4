import { InputError, parseWith } from '@berm/project';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import * as z from 'zod';

/** A number written as text. Text that is no number is left as it is, so that the error can quote it. */
function numeric(schema: z.ZodNumber, fallback: number): z.ZodType<number> {
  const toNumber = (text: unknown): unknown => (Number.isNaN(Number(text)) ? text : Number(text));
  return z.preprocess(toNumber, schema).default(fallback);
}

const environmentSchema = z.object({
  BERM_PORT: numeric(z.number().int().min(0).max(65_535), 3000),
  BERM_HOST: z.string().default('127.0.0.1'),
  BERM_DATA: z.string().default('berm-data'),
  BERM_PUBLIC_URL: z
    .url({ protocol: /^https?$/, error: 'must be an address such as https://berm.example.com' })
    .optional(),
  BERM_PROXIES: numeric(z.number().int().min(0).max(10), 0),
  BERM_SOLVER_THREADS: numeric(z.number().int().min(1).max(256), Math.min(availableParallelism(), 4)),
  BERM_SOLVER_SECONDS: numeric(z.number().gt(0).max(86_400), 600),
  BERM_SOLVER_MEMORY_MB: numeric(z.number().int().min(64).max(65_536), 1024),
  BERM_RESULT_CACHE_MB: numeric(z.number().min(0).max(1e6), 512),
  BERM_IDLE_SECONDS: numeric(z.number().min(0).max(86_400), 60),
});

/** The server's settings. It is a class so that Nest can inject it. */
export abstract class Settings {
  abstract readonly port: number;
  abstract readonly host: string;
  abstract readonly dataFolder: string;
  /** The origin that people type, where that is not the server's own address. */
  abstract readonly publicOrigin: string | undefined;
  /** The number of reverse proxies in front of the server. */
  abstract readonly proxies: number;
  abstract readonly solverThreads: number;
  abstract readonly solverSeconds: number;
  abstract readonly solverMemoryMb: number;
  abstract readonly resultCacheBytes: number;
  /** How long a project that nobody uses stays in memory. */
  abstract readonly idleMs: number;
}

/** Where the built product lies, and which release it is. */
export abstract class Installation {
  abstract readonly version: string;
  abstract readonly workerFile: URL;
  abstract readonly webFolder: string;
}

/** @throws InputError naming each variable that is wrong. */
export function readSettings(environment: Readonly<Record<string, string | undefined>>): Settings {
  const given = Object.entries(environment).filter(([, text]) => text !== undefined && text.trim() !== '');
  const parsed = parseWith(environmentSchema, Object.fromEntries(given));
  if ('errors' in parsed) throw new InputError(parsed.errors);
  const { value } = parsed;
  return {
    port: value.BERM_PORT,
    host: value.BERM_HOST,
    dataFolder: resolve(value.BERM_DATA),
    publicOrigin: value.BERM_PUBLIC_URL && new URL(value.BERM_PUBLIC_URL).origin,
    proxies: value.BERM_PROXIES,
    solverThreads: value.BERM_SOLVER_THREADS,
    solverSeconds: value.BERM_SOLVER_SECONDS,
    solverMemoryMb: value.BERM_SOLVER_MEMORY_MB,
    resultCacheBytes: value.BERM_RESULT_CACHE_MB * 2 ** 20,
    idleMs: value.BERM_IDLE_SECONDS * 1000,
  };
}
