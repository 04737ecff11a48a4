import { Injectable } from '@nestjs/common';
import type { Request, Response } from 'express';
import {
  Agent,
  type ClientRequest,
  type IncomingMessage,
  type OutgoingHttpHeaders,
  request as send,
} from 'node:http';
import { connect } from 'node:net';
import { type Duplex, pipeline } from 'node:stream';
import { urlToHttpOptions } from 'node:url';
import { ProblemError } from '../http/problem-error.ts';
import { Ownership, type ServerAddress } from './ownership.ts';

/** A request is passed on once. If the owner has changed again by then, its sender tries afresh. */
const FORWARDED = 'berm-forwarded';
/** Shorter than a server keeps an idle connection. */
const IDLE_MS = 30_000;

/** Passes requests and sync sockets on to the server that owns their project, which checks them again. */
@Injectable()
export class Forwarder {
  readonly #agent = new Agent({ keepAlive: true, timeout: IDLE_MS });
  /** With the id of the server that each leads to. */
  readonly #open = new Map<ClientRequest | Duplex, string>();

  constructor(ownership: Ownership) {
    // One that hangs would otherwise keep its callers waiting.
    ownership.events.on('serverGone', (gone) => {
      for (const [connection, id] of this.#open) if (id === gone) connection.destroy();
    });
  }

  /** A body that has been read already is sent as JSON. */
  forward(request: Request, response: Response, owner: ServerAddress): Promise<void> {
    if (request.headers[FORWARDED]) return Promise.reject(moving());
    const { connection, expect, 'transfer-encoding': encoding, ...kept } = request.headers;
    const body = request.body === undefined ? undefined : Buffer.from(JSON.stringify(request.body));
    const headers: OutgoingHttpHeaders = {
      ...kept,
      ...(body ? { 'content-length': body.length } : encoding && { 'transfer-encoding': 'chunked' }),
      [FORWARDED]: '1',
    };
    const { method, originalUrl: path } = request;
    const onward = send(owner.url, { agent: this.#agent, method, path, headers });
    this.#track(onward, owner);
    response.once('close', () => response.writableFinished || onward.destroy());
    if (body) onward.end(body);
    else request.pipe(onward);

    return new Promise((resolve, reject) => {
      onward.on('error', () => reject(moving()));
      onward.once('response', (answer) => {
        const { connection, 'keep-alive': keepAlive, 'transfer-encoding': encoding, ...own } = answer.headers;
        response.writeHead(answer.statusCode!, own);
        pipeline(answer, response, () => resolve());
      });
    });
  }

  /** Joins the client to the owner byte for byte, from its handshake on. */
  async tunnel(request: IncomingMessage, stream: Duplex, head: Buffer, owner: ServerAddress): Promise<void> {
    if (request.headers[FORWARDED]) throw moving();
    const { hostname, port } = urlToHttpOptions(new URL(owner.url));
    const onward = connect({ host: hostname!, port: Number(port ?? 80), noDelay: true });
    const lines = Object.entries({ ...request.headers, [FORWARDED]: '1' }).map(
      ([name, value]) => `${name}: ${String(value)}`,
    );
    onward.write([`GET ${request.url} HTTP/1.1`, ...lines, '', ''].join('\r\n'), 'latin1');
    onward.write(head);
    this.#track(onward, owner);
    // Hanging up with no answer would make a proxy take this server for the one that has failed.
    await new Promise((resolve, reject) => {
      onward.once('readable', () => (onward.readableLength > 0 ? resolve(undefined) : reject(moving())));
      onward.on('error', () => undefined).once('close', () => reject(moving()));
    }).catch((error: unknown) => {
      onward.destroy();
      throw error;
    });
    pipeline(stream, onward, stream, () => {
      stream.destroy();
      onward.destroy();
    });
  }

  close(): void {
    for (const connection of this.#open.keys()) connection.destroy();
    this.#agent.destroy();
  }

  #track(connection: ClientRequest | Duplex, { id }: ServerAddress): void {
    this.#open.set(connection, id);
    connection.once('close', () => this.#open.delete(connection));
  }
}

function moving(): ProblemError {
  const text = 'The server that has this project did not answer, and another is taking over. Try again.';
  return new ProblemError(503, text, 2);
}
