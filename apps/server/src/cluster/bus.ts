import type { Role } from '@berm/protocol';
import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { Server } from 'socket.io';
import type { Answer } from '../solving/solvers.ts';

/** What servers and workers tell each other. Any of it may be lost while the bus is down. */
export interface BusMessages {
  revoked: [credentialId: string];
  roleChanged: [projectId: string, userId: string, role: Role | null];
  /** To a project's owner: a socket on another server wants its plan and results. */
  watched: [projectId: string, socketId: string];
  workerAlive: [workerId: string, threads: number, release: string];
  workerGone: [workerId: string];
  taskProgress: [taskId: string, workerId: string, fraction: number];
  taskDone: [taskId: string, answer: Answer];
  taskCancelled: [taskId: string];
}

/** Messages between the processes of an installation. This one, with no Redis, has nobody to talk to. */
export class Bus {
  /** Of this process. */
  readonly id: string = randomUUID();
  readonly messages = new EventEmitter<BusMessages>();
  readonly states = new EventEmitter<{ up: []; down: [] }>().setMaxListeners(0);
  readonly isConfigured: boolean = false;

  /** To every other process. */
  send<Name extends keyof BusMessages>(name: Name, ...values: BusMessages[Name]): void {
    this.sendTo('all', name, ...values);
  }

  sendTo<Name extends keyof BusMessages>(_id: string, _name: Name, ..._values: BusMessages[Name]): void {}

  /** Makes a socket.io server's rooms span all servers. */
  shareRooms(_server: Pick<Server, 'adapter'>): void {}

  close(): void {}
}
