import type { ClientNotices, Role, ServerNotices } from '@berm/protocol';
import { Logger } from '@nestjs/common';
import { type OnGatewayConnection, type OnGatewayInit, WebSocketGateway } from '@nestjs/websockets';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { DefaultEventsMap, Server, Socket } from 'socket.io';
import type { Caller } from '../accounts/credential.repository.ts';
import { CredentialsService } from '../accounts/credentials.service.ts';
import { Bus } from '../cluster/bus.ts';
import { OwnedElsewhere, Ownership } from '../cluster/ownership.ts';
import { OriginPolicy } from '../http/origin-policy.ts';
import { noSuchProject, ProblemError } from '../http/problem-error.ts';
import { recipientsOf } from '../journal/projections/inbox.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { ProjectRepository } from '../projects/project.repository.ts';
import { Occupancy } from '../resources/occupancy.ts';
import { RateLimit } from '../resources/rate-limit.ts';
import { InboxService } from '../review/inbox.service.ts';
import type { LivePlan } from '../solving/live-plan.ts';
import { Planner } from '../solving/planner.ts';
import { Rooms } from '../sync/rooms.ts';
import { dropIfStalled } from './drop-if-stalled.ts';

interface Watcher {
  caller: Caller;
  /** For each watched project, the function that lets go of its plan. */
  watches: Map<string, () => void>;
}

type NoticeServer = Server<ClientNotices, ServerNotices, DefaultEventsMap, Watcher>;
type NoticeSocket = Socket<ClientNotices, ServerNotices, DefaultEventsMap, Watcher>;
type WatchAnswer = Parameters<Parameters<ClientNotices['watch']>[1]>[0];

/** Pushes plans, results, progress and changes of membership over socket.io. A project's id names its room. */
@WebSocketGateway({
  // Otherwise socket.io ends any other upgrade that takes over a second, as a sync socket's may.
  destroyUpgrade: false,
  serveClient: false,
  connectTimeout: 10_000,
  maxHttpBufferSize: SERVER_LIMITS.noticeMessageBytes,
})
export class NoticesGateway implements OnGatewayInit<NoticeServer>, OnGatewayConnection<NoticeSocket> {
  readonly #logger = new Logger('Notices');
  readonly #sockets = new Occupancy(SERVER_LIMITS.socketsPerAccount);

  constructor(
    private readonly origins: OriginPolicy,
    private readonly credentials: CredentialsService,
    private readonly projects: ProjectRepository,
    private readonly planner: Planner,
    private readonly rooms: Rooms,
    private readonly inbox: InboxService,
    private readonly ownership: Ownership,
    private readonly bus: Bus,
  ) {}

  get socketCount(): number {
    return this.#sockets.total;
  }

  afterInit(server: NoticeServer): void {
    this.#joinOtherServers(server);
    server.engine.use((request: IncomingMessage, _response: ServerResponse, next: (error?: Error) => void) =>
      next(
        this.origins.allows(request.headers) ? undefined : new Error('The request comes from another site.'),
      ),
    );
    server.use((socket, next) => {
      this.#signIn(socket).then(
        () => next(),
        (error: unknown) => next(new Error(this.#explain(error))),
      );
    });

    // Encoding a result is not worth doing for nobody. Who watches on other servers is not known here.
    const isWatched = (projectId: string): boolean =>
      (this.ownership.isShared && this.bus.isConfigured) || server.sockets.adapter.rooms.has(projectId);
    const { events } = this.planner;
    events.on(
      'plan',
      (notice) => isWatched(notice.projectId) && server.to(notice.projectId).emit('plan', notice),
    );
    events.on(
      'result',
      (projectId, notice) => isWatched(projectId) && server.to(projectId).emit('result', notice()),
    );
    events.on('progress', (notice) => server.to(notice.projectId).emit('progress', notice));
    this.rooms.events.on('committed', ({ projectId, committed: { seq } }, drafts) => {
      server
        .to(projectId)
        .emit('journal', { projectId, seq, types: [...new Set(drafts.map(({ type }) => type))] });
      for (const userId of new Set(drafts.flatMap(recipientsOf))) server.to(roomOfUser(userId)).emit('inbox');
    });
    this.rooms.events.on('archivedChanged', (projectId, archived) =>
      server.to(projectId).emit('archived', { projectId, archived }),
    );
    this.inbox.events.on('read', (userId) => server.to(roomOfUser(userId)).emit('inbox'));
    this.rooms.events.on('roleChanged', (projectId, userId, role) => {
      announceRole(server, projectId, userId, role);
      this.bus.send('roleChanged', projectId, userId, role);
      this.projects.members(projectId).then(
        (members) => server.to(projectId).emit('members', { projectId, members }),
        (error: unknown) => this.#logger.error(error),
      );
    });
  }

  #joinOtherServers(server: NoticeServer): void {
    if (!this.ownership.isShared) return;
    this.bus.shareRooms(server);
    this.bus.messages.on('roleChanged', (...change) => announceRole(server, ...change));
    this.bus.messages.on('watched', (projectId, socketId) => {
      this.planner
        .use(projectId, (plan) => sendPlan(server.to(socketId), plan))
        .catch((error: unknown) => this.#logger.error(error));
    });
    // Whoever hears of a project through another server may have missed something. They connect and watch again.
    const renewWatches = (): void => {
      for (const { conn, data } of server.sockets.sockets.values()) {
        if ([...data.watches.keys()].some((projectId) => !this.ownership.owns(projectId))) conn.close();
      }
    };
    this.bus.states.on('up', renewWatches);
    this.ownership.events.on('disrupted', renewWatches);
  }

  handleConnection(socket: NoticeSocket): void {
    const { caller, watches } = socket.data;
    const stopWatching = this.credentials.watch(caller, () => socket.disconnect(true));
    const messages = new RateLimit(SERVER_LIMITS.noticeMessagesPerSecond, 1000);
    this.#sockets.enter(caller.account.id);
    dropIfStalled(socket.conn);
    void socket.join(roomOfUser(caller.account.id));

    // One at a time, so that an unwatch cannot overtake its watch.
    let lastRequest: Promise<unknown> = Promise.resolve();
    socket.onAny(() => messages.spend() || socket.disconnect(true));
    socket.on('watch', (projectId: unknown, acknowledge: unknown) => {
      const answer = (message: WatchAnswer): void => {
        if (typeof acknowledge === 'function') (acknowledge as (message: WatchAnswer) => void)(message);
      };
      lastRequest = lastRequest
        .then(() => this.#watch(socket, projectId, answer))
        .catch((error: unknown) => answer({ error: this.#explain(error) }));
    });
    socket.on('unwatch', (projectId: unknown) => {
      if (typeof projectId === 'string') lastRequest = lastRequest.then(() => unwatch(socket, projectId));
    });
    socket.on('disconnect', () => {
      stopWatching();
      this.#sockets.leave(caller.account.id);
      for (const release of watches.values()) release();
    });
  }

  async #signIn(socket: NoticeSocket): Promise<void> {
    const { headers, auth } = socket.handshake;
    const token: unknown = auth.token;
    const caller = await this.credentials.identify(
      typeof token === 'string' ? { authorization: `Bearer ${token}` } : headers,
    );
    if (!caller) throw new ProblemError(401, 'Sign in, or send a valid API token.');
    if (this.#sockets.isFull(caller.account.id))
      throw new ProblemError(429, 'This account has too many sockets open.');
    socket.data = { caller, watches: new Map() };
  }

  async #watch(
    socket: NoticeSocket,
    projectId: unknown,
    answer: (message: WatchAnswer) => void,
  ): Promise<void> {
    const { caller, watches } = socket.data;
    if (!socket.connected) return;
    if (typeof projectId !== 'string' || !(await this.projects.roleOf(projectId, caller.account.id))) {
      throw noSuchProject();
    }
    if (!watches.has(projectId) && watches.size >= SERVER_LIMITS.watchesPerSocket) {
      throw new ProblemError(429, `A socket may watch ${SERVER_LIMITS.watchesPerSocket} projects.`);
    }
    try {
      await this.#watchHere(socket, projectId, answer);
    } catch (error) {
      if (!(error instanceof OwnedElsewhere)) throw error;
      await this.#watchThrough(error.owner.id, socket, projectId, answer);
    }
  }

  /** It joins before its role is read again, so that no change of role can slip between. */
  async #watchThrough(
    ownerId: string,
    socket: NoticeSocket,
    projectId: string,
    answer: (message: WatchAnswer) => void,
  ): Promise<void> {
    if (!socket.connected) return;
    beginWatch(socket, projectId, () => undefined);
    const role = await this.projects.roleOf(projectId, socket.data.caller.account.id).catch(() => undefined);
    if (!role) {
      unwatch(socket, projectId);
      throw noSuchProject();
    }
    answer({ role });
    this.bus.sendTo(ownerId, 'watched', projectId, socket.id);
  }

  async #watchHere(
    socket: NoticeSocket,
    projectId: string,
    answer: (message: WatchAnswer) => void,
  ): Promise<void> {
    const { caller } = socket.data;
    await this.rooms.use(projectId, async (room) => {
      const { value: plan, release } = await this.planner.lease(projectId);
      // From here on nothing is awaited, so no change of role or result can slip between.
      const role = room.roleOf(caller.account.id);
      if (!role || !socket.connected) {
        release();
        throw noSuchProject();
      }
      beginWatch(socket, projectId, release);
      answer({ role });
      sendPlan(socket, plan);
    });
  }

  #explain(error: unknown): string {
    if (error instanceof ProblemError) return error.message;
    this.#logger.error(error);
    return 'The server could not do this. The cause is in its log.';
  }
}

function roomOfUser(userId: string): string {
  return `user ${userId}`;
}

function sendPlan(audience: NoticeSocket | ReturnType<NoticeServer['to']>, plan: LivePlan): void {
  audience.emit('plan', plan.planNotice());
  for (const notice of plan.resultNotices()) audience.emit('result', notice);
}

/** To the user's sockets on this server. */
function announceRole(server: NoticeServer, projectId: string, userId: string, role: Role | null): void {
  for (const socketId of [...(server.sockets.adapter.rooms.get(projectId) ?? [])]) {
    const socket = server.sockets.sockets.get(socketId);
    if (socket?.data.caller.account.id !== userId) continue;
    if (role === null) unwatch(socket, projectId);
    socket.emit('access', { projectId, role });
  }
}

function beginWatch(socket: NoticeSocket, projectId: string, release: () => void): void {
  socket.data.watches.get(projectId)?.();
  socket.data.watches.set(projectId, release);
  void socket.join(projectId);
}

function unwatch(socket: NoticeSocket, projectId: string): void {
  const release = socket.data.watches.get(projectId);
  if (!release) return;
  release();
  socket.data.watches.delete(projectId);
  void socket.leave(projectId);
}
