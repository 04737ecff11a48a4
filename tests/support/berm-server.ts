import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { bermCommand, ROOT, runCommand } from './berm-command.ts';
import { freePort } from './free-port.ts';
import { createDatabase } from './psql.ts';

export const PASSWORD = 'a long enough password';

export interface TestUser {
  id: string;
  name: string;
  email: string;
  password: string;
  token: string;
}

export interface ServerOptions {
  env?: Record<string, string | undefined>;
  /** The program and its first arguments, where that is not the built `berm`. */
  command?: string[];
  /** What comes between the command and the flags. */
  serve?: string[];
  cwd?: string;
  /** An existing data folder, which is then left in place. */
  dataFolder?: string;
}

export interface RequestOptions {
  /** Calls with this user's token. */
  as?: { token: string };
  /** Text and bytes are sent as they are, and anything else as JSON. */
  body?: unknown;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

export interface Answer {
  status: number;
  headers: Headers;
  /** Parsed if it is JSON, and otherwise text. */
  body: any;
}

/** A fresh copy of the example project. */
export function exampleProject() {
  return JSON.parse(readFileSync(join(ROOT, 'docs/examples/road-cutting.json'), 'utf8'));
}

/**
 * The built `berm serve` as a real process, on a free loopback port and a temporary data folder.
 *
 *     const server = await BermServer.start();
 *     const designer = await server.addUser('designer');
 *     const id = await server.createProject(designer);
 *     await server.dispose();
 */
export class BermServer {
  readonly dataFolder: string;
  /** Set if its data is in PostgreSQL. */
  readonly databaseUrl: string | undefined;
  url = '';
  /** The link that creates the administrator, if this start printed one. */
  setupLink: string | undefined;
  /** All that the server has printed, over every start. */
  output = '';
  #options: ServerOptions;
  #process: ChildProcess | undefined;

  private constructor(options: ServerOptions) {
    this.#options = options;
    this.dataFolder = options.dataFolder ?? mkdtempSync(join(tmpdir(), 'berm-test-'));
    const postgres = process.env.BERM_TEST_POSTGRES;
    this.databaseUrl =
      options.env?.DATABASE_URL ?? (postgres && createDatabase(postgres, basename(this.dataFolder)));
  }

  static stopped(options: ServerOptions) {
    return new BermServer(options);
  }

  static async start(options: ServerOptions = {}) {
    const server = new BermServer(options);
    await server.start();
    return server;
  }

  /** The same installation, called at another address. */
  at(url: string) {
    return Object.assign(new BermServer({ ...this.#options, dataFolder: this.dataFolder }), { url });
  }

  get pid() {
    return this.#process!.pid!;
  }

  get databaseFile() {
    return join(this.dataFolder, 'berm.sqlite');
  }

  /** The first argument of a `WebsocketProvider`. */
  get syncUrl() {
    return `${this.url.replace('http', 'ws')}/sync`;
  }

  /** Starts the process, on the same port as before if it has run already. */
  async start(env = this.#options.env) {
    const { command = bermCommand(), serve = ['serve'], cwd } = this.#options;
    const port = this.url ? new URL(this.url).port : String(await freePort());
    const [program, ...args] = [...command, ...serve, '--port', port, '--data', this.dataFolder];
    const child = spawn(program, args, {
      cwd,
      env: { ...process.env, DATABASE_URL: this.databaseUrl, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const killChild = () => child.kill('SIGKILL');
    process.once('exit', killChild);
    child.once('exit', () => process.off('exit', killChild));
    this.#process = child;

    let printed = '';
    child.stderr.setEncoding('utf8').on('data', (text) => (this.output += text));
    await new Promise<void>((ready, fail) => {
      child.stdout.setEncoding('utf8').on('data', (text) => {
        this.output += text;
        printed += text;
        if (/Its data is in .*\n/.test(printed)) ready();
      });
      child.once('error', fail);
      child.once('close', (code) => fail(new Error(`The server exited with ${code}:\n${this.output}`)));
    });
    this.url = /running at (\S+)/.exec(printed)![1];
    this.setupLink = /http\S+\/setup#\S+/.exec(printed)?.[0];
  }

  /** Asks the server to stop, and gives its exit code. */
  stop() {
    return this.#end('SIGTERM');
  }

  /** `kill -9`. */
  async kill() {
    await this.#end('SIGKILL');
  }

  async restart() {
    await this.stop();
    await this.start();
  }

  async dispose() {
    await this.kill();
    if (!this.#options.dataFolder) rmSync(this.dataFolder, { recursive: true, force: true });
  }

  /**
   * Adds an account with a token, by the command line. `designer` becomes Designer <designer@example.com>.
   * The first one is the administrator.
   */
  async addUser(who: string, name = who[0].toUpperCase() + who.split('@')[0].slice(1)): Promise<TestUser> {
    const email = who.includes('@') ? who : `${who}@example.com`;
    await this.#administer(['user', 'add', email, '--name', name], `${PASSWORD}\n`);
    const token = await this.createToken(email);
    const { id } = await this.call('GET', '/api/session', { as: { token } });
    return { id, name, email, password: PASSWORD, token };
  }

  async createToken(email: string) {
    return (await this.#administer(['token', 'create', email])).trim();
  }

  /** Gives the value of a `Cookie` header: `name=value`. */
  async signIn({ email, password }: { email: string; password: string }) {
    const { status, headers } = await this.request('POST', '/api/session', { body: { email, password } });
    if (status !== 200) throw new Error(`Signing in as ${email} gave ${status}.`);
    return headers.getSetCookie()[0].split(';')[0];
  }

  async createProject(owner: TestUser, file: unknown = exampleProject()): Promise<string> {
    return (await this.call('POST', '/api/projects', { as: owner, body: file })).id;
  }

  async addMember(projectId: string, owner: TestUser, member: TestUser, role: string) {
    await this.call('PUT', `/api/projects/${projectId}/members/${member.email}`, {
      as: owner,
      body: { role },
    });
  }

  async request(
    method: string,
    path: string,
    { as, body, headers, signal }: RequestOptions = {},
  ): Promise<Answer> {
    const isRaw = body === undefined || typeof body === 'string' || body instanceof Uint8Array;
    const response = await fetch(this.url + path, {
      method,
      signal,
      body: isRaw ? body : JSON.stringify(body),
      headers: {
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...(as && { authorization: `Bearer ${as.token}` }),
        ...headers,
      },
    });
    const text = await response.text();
    const isJson = /[/+]json/.test(response.headers.get('content-type') ?? '');
    return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text };
  }

  /** Like `request`, but gives just the body, and throws unless all went well. */
  async call(method: string, path: string, options?: RequestOptions) {
    const { status, body } = await this.request(method, path, options);
    if (status >= 300)
      throw new Error(`${method} ${path} gave ${status}: ${JSON.stringify(body)}\n${this.output}`);
    return body;
  }

  /** Each value by its name and labels. */
  async metrics(administrator: TestUser): Promise<Record<string, number>> {
    const text: string = await this.call('GET', '/api/metrics', { as: administrator });
    return Object.fromEntries(
      [...text.matchAll(/^([^#\s]\S*) (\S+)$/gm)].map(([, name, value]) => [name, Number(value)]),
    );
  }

  /** Runs a `berm` command on its data. */
  run(args: string[], input?: string) {
    const { command = bermCommand(), cwd } = this.#options;
    const env = { DATABASE_URL: this.databaseUrl };
    return runCommand([...command, ...args, '--data', this.dataFolder], { input, cwd, env });
  }

  async #administer(args: string[], input?: string) {
    const { code, stdout, stderr } = await this.run(args, input);
    if (code !== 0) throw new Error(`berm ${args.join(' ')} exited with ${code}: ${stderr}`);
    return stdout;
  }

  async #end(signal: NodeJS.Signals) {
    const child = this.#process;
    this.#process = undefined;
    if (!child || child.exitCode !== null || child.signalCode !== null) return child?.exitCode;
    child.kill(signal);
    const [code] = await once(child, 'exit');
    return code;
  }
}
