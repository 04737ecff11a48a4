import 'reflect-metadata';
import { InputError } from '@berm/project';
import { Logger } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { hostname } from 'node:os';
import { SetupService } from './accounts/setup.service.ts';
import { AppModule } from './app.module.ts';
import { ArchiveService } from './audit/archive.service.ts';
import { openCluster } from './cluster/open-cluster.ts';
import { serveOpenApi } from './http/openapi.ts';
import { serveWebApp } from './http/web-app.ts';
import { Journal } from './journal/journal.ts';
import { logRequests } from './observing/log-requests.ts';
import { createLog } from './observing/log.ts';
import type { Installation, Settings } from './settings.ts';
import { Planner } from './solving/planner.ts';
import { checkpointInBackground } from './storage/checkpoints.ts';
import { openDatabase } from './storage/database.ts';
import { Rooms } from './sync/rooms.ts';
import { SyncGateway } from './sync/sync.gateway.ts';

/** Longer than proxies and clients keep an idle connection, so that the server never closes one as it is reused. */
const KEEP_ALIVE_MS = 75_000;

const EVERY_ADDRESS = ['0.0.0.0', '::'];

const LISTEN_FAULTS: Readonly<Record<string, string>> = {
  EADDRINUSE: 'another program is using that port. Choose another with --port',
  EACCES: 'this user may not use that port. Choose one above 1023 with --port',
  EADDRNOTAVAIL: 'that is not an address of this machine. Choose another with --host',
};

export interface RunningServer {
  readonly url: string;
  /** The link that creates the administrator, while there are no accounts. */
  readonly setupLink: string | undefined;
  /** Commits whatever has been accepted, then stops. */
  close(): Promise<void>;
}

/** @throws InputError if the data or the address cannot be used. */
export async function startServer(settings: Settings, installation: Installation): Promise<RunningServer> {
  const logger = createLog(settings);
  Logger.overrideLogger(logger);
  const database = await openDatabase(settings);
  const cluster = await openCluster(settings, installation, database);
  const app = await NestFactory.create<NestExpressApplication>(
    AppModule.with(settings, installation, database, cluster),
    {
      logger,
      bodyParser: false,
      forceCloseConnections: true,
    },
  );
  const server = app.getHttpServer();
  const stopCheckpoints = await checkpointInBackground(database, settings, installation);
  const close = async (): Promise<void> => {
    await app.get(SyncGateway).close();
    await app.close();
    // Whatever came in while the sockets were closing.
    await app.get(Rooms).drain();
    await app.get(Planner).close();
    await cluster.ownership.leave();
    cluster.bus.close();
    await stopCheckpoints();
    await database.destroy();
  };

  try {
    server.keepAliveTimeout = KEEP_ALIVE_MS;
    app.set('trust proxy', settings.proxies).set('etag', false);
    if (settings.logLevel === 'info') app.use('/api', logRequests);
    serveWebApp(app, settings, installation.webFolder);
    serveOpenApi(app, installation.version);
    await app.get(Journal).rebuildMissingProjections();
    await app.init();
    app.get(SyncGateway).attach(server);
    const url = await listen(server, settings);
    await cluster.ownership.join(settings.peerOrigin ?? peerUrl(url, settings));
    await app.get(ArchiveService).dropUnfinishedImports();
    app.get(Planner).resume();
    return { url, setupLink: await app.get(SetupService).link(settings.publicOrigin ?? url), close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** A server that listens on every address is reached by its machine's name. */
function peerUrl(url: string, { host }: Settings): string {
  return EVERY_ADDRESS.includes(host) ? url.replace('localhost', hostname()) : url;
}

/** Gives the address to open in a browser. */
function listen(server: Server, { port, host }: Settings): Promise<string> {
  return new Promise((resolve, reject) => {
    const refuse = (error: NodeJS.ErrnoException): void => {
      const cause = LISTEN_FAULTS[error.code ?? ''] ?? error.message;
      reject(InputError.at([], `Berm cannot listen on ${host}, port ${port}: ${cause}.`));
    };
    server.once('error', refuse);
    server.listen(port, host, () => {
      server.off('error', refuse);
      const name = EVERY_ADDRESS.includes(host) ? 'localhost' : host;
      resolve(`http://${isIPv6(name) ? `[${name}]` : name}:${(server.address() as AddressInfo).port}`);
    });
  });
}
