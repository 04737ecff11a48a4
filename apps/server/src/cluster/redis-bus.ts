import { Logger } from '@nestjs/common';
import { createAdapter } from '@socket.io/redis-adapter';
import { Redis, type RedisOptions } from 'ioredis';
import type { EventEmitter } from 'node:events';
import { deserialize, serialize } from 'node:v8';
import type { Server } from 'socket.io';
import { withoutPassword } from '../settings.ts';
import { Bus, type BusMessages } from './bus.ts';

const RECONNECT_MS = 500;
const SILENCE_MS = 10_000;

/** A connection that never gives up. socket.io's adapter awaits none of its commands, so their failures are dropped here. */
export class PatientRedis extends Redis {
  constructor(url: string, options: Pick<RedisOptions, 'enableOfflineQueue' | 'socketTimeout'> = {}) {
    super(url, { maxRetriesPerRequest: null, retryStrategy: () => RECONNECT_MS, ...options });
    this.on('error', () => undefined);
  }

  override sendCommand(...parameters: Parameters<Redis['sendCommand']>): unknown {
    parameters[0].promise.catch(() => undefined);
    return super.sendCommand(...parameters);
  }
}

/** The bus on Redis's channels. Messages are in V8's own format, which keeps typed arrays and NaN. */
export class RedisBus extends Bus {
  override readonly isConfigured = true;
  readonly #logger = new Logger('Redis');
  readonly #publisher: Redis;
  readonly #subscriber: Redis;
  /** Channels, unlike keys, are shared by all the databases of a Redis. */
  readonly #prefix: string;
  #isUp: boolean | undefined;

  constructor(url: string) {
    super();
    this.#publisher = new PatientRedis(url, { enableOfflineQueue: false, socketTimeout: SILENCE_MS });
    this.#subscriber = new PatientRedis(url);
    this.#prefix = `berm:${this.#publisher.options.db ?? 0}`;
    const channels = ['all', this.id].map((id) => `${this.#prefix}:${id}`);
    this.#subscriber.on('messageBuffer', (channel: Buffer, bytes: Buffer) => {
      if (channels.includes(channel.toString())) this.#receive(bytes);
    });

    const connections = [this.#publisher, this.#subscriber];
    let cause = 'the connection closed';
    const rise = async (): Promise<void> => {
      await this.#subscriber.subscribe(...channels);
      if (this.#isUp || connections.some(({ status }) => status !== 'ready')) return;
      this.#isUp = true;
      this.#logger.log(`Connected to ${withoutPassword(url)}.`);
      this.states.emit('up');
    };
    const fall = (): void => {
      if (this.#isUp === false) return;
      this.#isUp = false;
      this.#logger.error(
        `${withoutPassword(url)} is out of reach, and will be tried until it answers: ${cause}.`,
      );
      this.states.emit('down');
    };
    for (const connection of connections) {
      connection.on('ready', () => void rise().catch(() => undefined));
      connection.on('error', (error: Error) => (cause = error.message));
      connection.on('close', fall);
    }
  }

  override sendTo<Name extends keyof BusMessages>(
    id: string,
    name: Name,
    ...values: BusMessages[Name]
  ): void {
    void this.deliver(id, name, ...values);
  }

  /** Says whether anyone was listening. */
  async deliver<Name extends keyof BusMessages>(
    id: string,
    name: Name,
    ...values: BusMessages[Name]
  ): Promise<boolean> {
    const message = serialize([this.id, name, values]);
    return (await this.#publisher.publish(`${this.#prefix}:${id}`, message).catch(() => 0)) > 0;
  }

  override shareRooms(server: Pick<Server, 'adapter'>): void {
    server.adapter(createAdapter(this.#publisher, this.#subscriber, { key: `${this.#prefix}:notices` }));
  }

  override close(): void {
    this.#isUp = false;
    this.#publisher.disconnect();
    this.#subscriber.disconnect();
  }

  #receive(bytes: Buffer): void {
    try {
      const [sender, name, values] = deserialize(bytes) as [string, string, unknown[]];
      if (sender !== this.id) (this.messages as EventEmitter).emit(name, ...values);
    } catch (error) {
      this.#logger.error(error);
    }
  }
}
