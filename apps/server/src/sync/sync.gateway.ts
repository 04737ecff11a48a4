import { FORMAT_VERSION } from '@berm/project';
import { CloseCode } from '@berm/protocol';
import { Injectable, Logger } from '@nestjs/common';
import { type IncomingMessage, type Server, STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import { type WebSocket, WebSocketServer } from 'ws';
import type { Caller } from '../accounts/credential.repository.ts';
import { CredentialsService } from '../accounts/credentials.service.ts';
import { Forwarder } from '../cluster/forwarder.ts';
import { OwnedElsewhere } from '../cluster/ownership.ts';
import { OriginPolicy } from '../http/origin-policy.ts';
import { ProblemError } from '../http/problem-error.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { ProjectRepository } from '../projects/project.repository.ts';
import type { Lease } from '../resources/idle-cache.ts';
import { Occupancy } from '../resources/occupancy.ts';
import { RateLimit } from '../resources/rate-limit.ts';
import { isOutage } from '../storage/dialect.ts';
import { Conversation } from './conversation.ts';
import { keepAlive } from './keep-alive.ts';
import { Peer, RetryCode } from './peer.ts';
import type { Room } from './room.ts';
import { Rooms } from './rooms.ts';

const SYNC_ADDRESS = /^\/sync\/([^/?]+)\/?(?:\?(.*))?$/;
const CLOSE_WAIT_MS = 2000;

type Rejection = readonly [code: number, reason: string];

const SIGNED_OUT: Rejection = [CloseCode.signedOut, 'Sign in, or send a valid API token.'];
const OTHER_ACCOUNT: Rejection = [CloseCode.signedOut, 'Someone else is now signed in here.'];
const NO_ACCESS: Rejection = [CloseCode.noAccess, 'There is no such project, or it is not shared with you.'];

/** The door of `/sync/:id`. No room is opened and nothing is sent until the origin, sign-in and role are checked. */
@Injectable()
export class SyncGateway {
  readonly #logger = new Logger('Sync');
  readonly #admitted = socketServer(SERVER_LIMITS.syncMessageBytes);
  /** A browser hides why a handshake failed, so those who are turned away get a socket that only closes. */
  readonly #turnedAway = socketServer(SERVER_LIMITS.formBytes);
  readonly #sockets = new Occupancy(SERVER_LIMITS.socketsPerAccount);
  readonly #refusals = new RateLimit(SERVER_LIMITS.refusalMsPerMinute, 60_000);

  constructor(
    private readonly origins: OriginPolicy,
    private readonly credentials: CredentialsService,
    private readonly projects: ProjectRepository,
    private readonly rooms: Rooms,
    private readonly forwarder: Forwarder,
  ) {}

  get socketCount(): number {
    return this.#sockets.total;
  }

  attach(server: Server): void {
    server.on('upgrade', (request, stream, head) => {
      if (request.url?.startsWith('/socket.io/')) return;
      stream.on('error', () => stream.destroy());
      this.#upgrade(request, stream, head)
        .catch((error: unknown) => {
          if (!(error instanceof OwnedElsewhere)) throw error;
          return this.forwarder.tunnel(request, stream, head, error.owner);
        })
        .catch((error: unknown) => {
          const isPassing = error instanceof ProblemError || isOutage(error);
          if (!isPassing) this.#logger.error(error);
          refuseUpgrade(stream, isPassing ? 503 : 500);
        });
    });
  }

  async close(): Promise<void> {
    this.#admitted.close();
    this.forwarder.close();
    await this.rooms.drain();
    for (const socket of this.#admitted.clients) socket.close(RetryCode.goingAway, 'The server is stopping.');
  }

  async #upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): Promise<void> {
    const [, projectId, query] = SYNC_ADDRESS.exec(request.url ?? '') ?? [];
    if (projectId === undefined) return refuseUpgrade(stream, 404);
    if (!this.origins.allows(request.headers)) return refuseUpgrade(stream, 403);
    const turnAway = (rejection: Rejection): void =>
      this.#turnedAway.handleUpgrade(request, stream, head, (socket) => {
        socket.on('error', () => socket.terminate());
        socket.close(...rejection);
      });

    const caller = await this.credentials.identify(request.headers);
    if (!caller) return turnAway(SIGNED_OUT);
    // A window with one person's unsaved edits may reconnect after another has signed in on the same browser.
    const parameters = new URLSearchParams(query);
    const { id } = caller.account;
    if ((parameters.get('account') ?? id) !== id) return turnAway(OTHER_ACCOUNT);
    if (this.#sockets.isFull(caller.account.id)) return refuseUpgrade(stream, 429);
    if (!(await this.projects.roleOf(projectId, caller.account.id))) return turnAway(NO_ACCESS);

    const lease = await this.rooms.lease(projectId);
    const isBrowser = caller.kind === 'session' && request.headers.origin !== undefined;
    const rejection = lease.value.roleOf(caller.account.id)
      ? checkVersions(parameters, lease.value, isBrowser)
      : NO_ACCESS;
    let isJoined = false;
    if (rejection) turnAway(rejection);
    else {
      // The callback runs at once, or never if the handshake is malformed or the client has gone.
      this.#admitted.handleUpgrade(request, stream, head, (socket) => {
        isJoined = true;
        this.#serve(socket, stream, caller, lease);
      });
    }
    if (!isJoined) lease.release();
  }

  #serve(socket: WebSocket, stream: Duplex, caller: Caller, { value: room, release }: Lease<Room>): void {
    const peer = new Peer(socket, stream, caller.account);
    const conversation = new Conversation(room, peer, this.#refusals);
    const stopWatching = this.credentials.watch(caller, () => peer.close(...SIGNED_OUT));
    this.#sockets.enter(caller.account.id);
    keepAlive(socket);

    socket.on('message', (bytes: Buffer, isBinary) => {
      try {
        conversation.receive(bytes, isBinary);
      } catch (error) {
        this.#logger.error(error);
        peer.close(RetryCode.serverError, 'The server could not handle a message.');
      }
    });
    // On a bad frame, ws closes the socket itself with the code that says why.
    socket.on('error', () => undefined);
    socket.on('close', () => {
      stopWatching();
      this.#sockets.leave(caller.account.id);
      room.leave(peer);
      void room.drain().then(release);
    });
    room.join(peer);
  }
}

/** A browser keeps a copy of the document, so it must say which. A script that says nothing is taken as current. */
function checkVersions(parameters: URLSearchParams, room: Room, isBrowser: boolean): Rejection | undefined {
  const differs = (name: string, current: string): boolean =>
    (parameters.get(name) ?? (isBrowser ? undefined : current)) !== current;
  if (differs('format', String(FORMAT_VERSION))) {
    return [CloseCode.outdated, `The server uses format ${FORMAT_VERSION}. Reload the page.`];
  }
  if (differs('generation', room.generation)) {
    return [CloseCode.reset, 'The project’s history was replaced. Drop your copy of it.'];
  }
  return undefined;
}

function socketServer(maxPayload: number): WebSocketServer {
  const options = { noServer: true, maxPayload, closeTimeout: CLOSE_WAIT_MS };
  return new WebSocketServer(options);
}

function refuseUpgrade(stream: Duplex, status: number): void {
  const answer = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`;
  stream.end(answer, () => stream.destroy());
}
