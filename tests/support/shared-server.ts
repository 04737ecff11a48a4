import Sqlite from 'better-sqlite3';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { BermServer, PASSWORD, type ServerOptions, type TestUser } from './berm-server.ts';
import { postgresDatabase } from './psql.ts';

/** One project's routes, called as its owner. */
export class ProjectApi {
  constructor(
    readonly server: BermServer,
    readonly owner: TestUser,
    readonly id: string,
  ) {}

  get path() {
    return `/api/projects/${this.id}`;
  }

  get(route: string) {
    return this.server.call('GET', this.path + route, { as: this.owner });
  }

  post(route: string, body?: unknown) {
    return this.server.call('POST', this.path + route, { as: this.owner, body });
  }

  /** Gives the whole answer, whatever its status. */
  request(method: string, route: string, body?: unknown) {
    return this.server.request(method, this.path + route, { as: this.owner, body });
  }

  /** The same project, called as someone else. */
  as(user: TestUser) {
    return new ProjectApi(this.server, user, this.id);
  }

  /** A new design option, as a project. */
  async branch(name: string, at?: number) {
    return new ProjectApi(this.server, this.owner, (await this.post('/options', { name, at })).id);
  }

  model() {
    return this.get('/model');
  }

  /** Waits for every analysis. */
  async results() {
    return (await this.get('/results?wait=true')).analyses;
  }

  async patch(body: unknown): Promise<number> {
    return (await this.server.call('PATCH', `${this.path}/model`, { as: this.owner, body })).seq;
  }

  async events() {
    const events: any[] = [];
    for (;;) {
      const page = (await this.get(`/events?after=${events.length}`)).events;
      if (page.length === 0) return events;
      events.push(...page);
    }
  }

  share(member: TestUser, role: string) {
    return this.server.addMember(this.id, this.owner, member, role);
  }
}

/** One server for all the tests of a file, with an administrator called `owner` and the other accounts named. */
export function sharedServer<Name extends string>(names: Name[] = [], options: ServerOptions = {}) {
  const shared = {
    server: undefined as unknown as BermServer,
    users: {} as Record<Name | 'owner', TestUser>,

    /** A new project of the owner's, from the example unless a file is given. */
    async project(file?: unknown) {
      const { server, users } = shared;
      return new ProjectApi(server, users.owner, await server.createProject(users.owner, file));
    },

    status() {
      return shared.server.call('GET', '/api/status', { as: shared.users.owner });
    },

    /** A second connection to the server's database, until the test ends. */
    database(): any {
      if (shared.server.databaseUrl) return postgresDatabase(shared.server.databaseUrl);
      const database = new Sqlite(shared.server.databaseFile);
      onTestFinished(() => void database.close());
      return database;
    },
  };
  beforeAll(async () => {
    shared.server = await BermServer.start(options);
    shared.users.owner = await shared.server.addUser('owner');
    for (const name of names) shared.users[name] = await addByHttp(shared.server, shared.users.owner, name);
  });
  afterAll(() => shared.server?.dispose());
  return shared;
}

/** Like `addUser`, without the cost of starting two processes. */
async function addByHttp(server: BermServer, administrator: TestUser, who: string): Promise<TestUser> {
  const details = {
    name: who[0].toUpperCase() + who.slice(1),
    email: `${who}@example.com`,
    password: PASSWORD,
  };
  const { id } = await server.call('POST', '/api/users', { as: administrator, body: details });
  const headers = { cookie: await server.signIn(details) };
  const { token } = await server.call('POST', '/api/tokens', { headers, body: {} });
  return { id, ...details, token };
}
