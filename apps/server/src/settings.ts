import { InputError, parseWith } from '@berm/project';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import * as z from 'zod';

const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

type Environment = Readonly<Record<string, string | undefined>>;

/** A number written as text. Text that is no number is left as it is, so that the error can quote it. */
function numeric(schema: z.ZodNumber, fallback: number): z.ZodType<number> {
  const toNumber = (text: unknown): unknown => (Number.isNaN(Number(text)) ? text : Number(text));
  return z.preprocess(toNumber, schema).default(fallback);
}

function address(protocol: RegExp, example: string): z.ZodOptional<z.ZodURL> {
  return z.url({ protocol, error: `must be an address such as ${example}` }).optional();
}

const storageSchema = z.object({
  BERM_DATA: z.string().default('berm-data'),
  DATABASE_URL: address(/^postgres(ql)?$/, 'postgres://berm:password@db.example.com/berm'),
});

const environmentSchema = storageSchema.extend({
  BERM_PORT: numeric(z.number().int().min(0).max(65_535), 3000),
  BERM_HOST: z.string().default('127.0.0.1'),
  BERM_PUBLIC_URL: address(/^https?$/, 'https://berm.example.com'),
  BERM_PROXIES: numeric(z.number().int().min(0).max(10), 0),
  BERM_PEER_URL: address(/^http$/, 'http://10.0.0.5:3000'),
  REDIS_URL: address(/^rediss?$/, 'redis://:password@redis.example.com:6379'),
  BERM_SOLVER_THREADS: numeric(z.number().int().min(1).max(256), Math.min(availableParallelism(), 4)),
  BERM_SOLVER_SECONDS: numeric(z.number().gt(0).max(86_400), 600),
  BERM_SOLVER_MEMORY_MB: numeric(z.number().int().min(64).max(65_536), 1024),
  BERM_RESULT_CACHE_MB: numeric(z.number().min(0).max(1e6), 512),
  BERM_IDLE_SECONDS: numeric(z.number().min(0).max(86_400), 60),
  BERM_LOG_LEVEL: z.enum(['error', 'warn', 'info']).default('warn'),
  BERM_OIDC_ISSUER: address(/^https?$/, 'https://login.example.com'),
  BERM_OIDC_CLIENT_ID: z.string().optional(),
  BERM_OIDC_CLIENT_SECRET: z.string().optional(),
  BERM_OIDC_NAME: z.string().max(60).default('single sign-on'),
  BERM_OIDC_DOMAINS: z
    .string()
    .toLowerCase()
    .regex(/^\s*[^\s@,]+(\s*,\s*[^\s@,]+)*\s*$/, 'must be a list such as example.com,example.org')
    .optional(),
  BERM_OIDC_TRUST_EMAIL: z.enum(['true', 'false']).default('false'),
});

/** Every variable that Berm reads. */
export const VARIABLES: readonly string[] = Object.keys(environmentSchema.shape);

/** Where the data is: in PostgreSQL if there is a `databaseUrl`, and otherwise in the folder. */
export interface Storage {
  readonly dataFolder: string;
  readonly databaseUrl?: string | undefined;
}

export interface SingleSignOn {
  readonly issuer: string;
  readonly clientId: string;
  readonly clientSecret: string;
  readonly name: string;
  /** Someone with an address in one of these gets an account at their first visit. */
  readonly domains: readonly string[];
  /** Whether an address counts although the provider does not say that it has confirmed it. */
  readonly trustsEmail: boolean;
}

/** The server's settings. It is a class so that Nest can inject it. */
export abstract class Settings implements Storage {
  abstract readonly port: number;
  abstract readonly host: string;
  abstract readonly dataFolder: string;
  abstract readonly databaseUrl: string | undefined;
  abstract readonly redisUrl: string | undefined;
  /** The origin that people type, where that is not the server's own address. */
  abstract readonly publicOrigin: string | undefined;
  /** The origin at which other servers reach this one, where that is not its own address. */
  abstract readonly peerOrigin: string | undefined;
  /** The number of reverse proxies in front of the server. */
  abstract readonly proxies: number;
  abstract readonly solverThreads: number;
  abstract readonly solverSeconds: number;
  abstract readonly solverMemoryMb: number;
  abstract readonly resultCacheBytes: number;
  /** How long a project that nobody uses stays in memory. */
  abstract readonly idleMs: number;
  abstract readonly logLevel: 'error' | 'warn' | 'info';
  abstract readonly singleSignOn: SingleSignOn | undefined;
  /** What must never be written to the log. */
  abstract readonly secrets: readonly string[];
}

/** Where the built product lies, and which release it is. */
export abstract class Installation {
  abstract readonly version: string;
  abstract readonly workerFile: URL;
  abstract readonly webFolder: string;
}

/** @throws InputError naming each variable that is wrong. */
export function readSettings(environment: Environment): Settings {
  const value = read(environmentSchema, environment);
  const originOf = (url: string | undefined): string | undefined => url && new URL(url).origin;
  const passwords = [value.DATABASE_URL, value.REDIS_URL].map((url) => url && new URL(url).password);
  return {
    ...storageOf(value),
    port: value.BERM_PORT,
    host: value.BERM_HOST,
    redisUrl: value.REDIS_URL,
    publicOrigin: originOf(value.BERM_PUBLIC_URL),
    peerOrigin: originOf(value.BERM_PEER_URL),
    proxies: value.BERM_PROXIES,
    solverThreads: value.BERM_SOLVER_THREADS,
    solverSeconds: value.BERM_SOLVER_SECONDS,
    solverMemoryMb: value.BERM_SOLVER_MEMORY_MB,
    resultCacheBytes: value.BERM_RESULT_CACHE_MB * 2 ** 20,
    idleMs: value.BERM_IDLE_SECONDS * 1000,
    logLevel: value.BERM_LOG_LEVEL,
    singleSignOn: singleSignOnOf(value),
    secrets: [...passwords, value.BERM_OIDC_CLIENT_SECRET].filter((secret): secret is string =>
      Boolean(secret),
    ),
  };
}

/** @throws InputError */
export function readStorage(environment: Environment): Storage {
  return storageOf(read(storageSchema, environment));
}

function storageOf({
  BERM_DATA,
  DATABASE_URL,
}: z.output<typeof storageSchema>): Storage & Pick<Settings, 'databaseUrl'> {
  return { dataFolder: resolve(BERM_DATA), databaseUrl: DATABASE_URL };
}

/** Where the data is, in words that are safe to print. */
export function placeOf({ dataFolder, databaseUrl }: Storage): string {
  return databaseUrl === undefined ? dataFolder : withoutPassword(databaseUrl);
}

/** The query goes too, since it may hold one. */
export function withoutPassword(url: string): string {
  const { protocol, host, pathname } = new URL(url);
  return `${protocol}//${host}${pathname}`;
}

function read<Schema extends z.ZodType>(schema: Schema, environment: Environment): z.output<Schema> {
  const given = Object.entries(environment).filter(([, text]) => text !== undefined && text.trim() !== '');
  const parsed = parseWith(schema, Object.fromEntries(given));
  if ('errors' in parsed) throw new InputError(parsed.errors);
  return parsed.value;
}

function singleSignOnOf(value: z.output<typeof environmentSchema>): SingleSignOn | undefined {
  const {
    BERM_OIDC_ISSUER: issuer,
    BERM_OIDC_CLIENT_ID: clientId,
    BERM_OIDC_CLIENT_SECRET: clientSecret,
  } = value;
  if ((issuer ?? clientId ?? clientSecret) === undefined) return undefined;
  const needed = [
    'BERM_OIDC_ISSUER',
    'BERM_OIDC_CLIENT_ID',
    'BERM_OIDC_CLIENT_SECRET',
    'BERM_PUBLIC_URL',
  ] as const;
  const missing = needed.filter((name) => value[name] === undefined);
  if (missing.length > 0)
    throw new InputError(
      missing.map((name) => ({ path: [name], message: 'must be set for single sign-on' })),
    );
  const { protocol, hostname } = new URL(issuer!);
  if (protocol === 'http:' && !LOOPBACK.includes(hostname))
    throw InputError.at(['BERM_OIDC_ISSUER'], 'must be an https address, unless it is on this machine');
  return {
    issuer: issuer!,
    clientId: clientId!,
    clientSecret: clientSecret!,
    name: value.BERM_OIDC_NAME,
    domains: value.BERM_OIDC_DOMAINS?.split(',').map((domain) => domain.trim()) ?? [],
    trustsEmail: value.BERM_OIDC_TRUST_EMAIL === 'true',
  };
}
