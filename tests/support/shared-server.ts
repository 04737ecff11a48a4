import Sqlite from 'better-sqlite3';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { BermServer, type ServerOptions, type TestUser } from './berm-server.ts';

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

  post(route: string) {
    return this.server.call('POST', this.path + route, { as: this.owner });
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
    database() {
      const database = new Sqlite(shared.server.databaseFile);
      onTestFinished(() => void database.close());
      return database;
    },
  };
  beforeAll(async () => {
    shared.server = await BermServer.start(options);
    for (const name of ['owner' as const, ...names]) shared.users[name] = await shared.server.addUser(name);
  });
  afterAll(() => shared.server?.dispose());
  return shared;
}
