import { Random } from '@berm/numerics';
import WebSocket from 'ws';
import { WebsocketProvider } from 'y-websocket';
import * as Y from 'yjs';
import { BermServer, type TestUser } from '../support/berm-server.ts';
import { atMost, type BenchmarkFigure, median } from './figure.ts';
import { longHistory } from './long-history.ts';

const [SHORT, LONG] = [10_000, 100_000];
/** The server forgets a project this soon after its last use, so that each opening starts from the database. */
const IDLE_MS = 50;

type Measure = (id: string, events: number, random: Random) => Promise<unknown>;

/** Times from the request to the whole answer, against a real server, at two lengths of history. */
export async function historyBenchmarks(): Promise<BenchmarkFigure[]> {
  const server = await BermServer.start({ env: { BERM_IDLE_SECONDS: String(IDLE_MS / 1000) } });
  try {
    const user = await server.addUser('auditor');
    const ids = new Map<number, string>();
    for (const events of [SHORT, LONG]) {
      ids.set(
        events,
        (await server.call('POST', '/api/archives', { as: user, body: longHistory(events) })).id,
      );
    }
    const get = (id: string, route: string) =>
      server.call('GET', `/api/projects/${id}${route}`, { as: user });
    const state = (id: string, at: string) =>
      Promise.all([get(id, `/model?${at}`), get(id, `/results?wait=true&${at}`)]);
    const clay = encodeURIComponent('["materials","clay"]');

    const measures: [string, number, Measure][] = [
      ['Open: the model and its results', 300, (id) => state(id, '')],
      ['Open: join the shared document', 300, (id) => join(server, user, id)],
      [
        'Any past state, solved afresh',
        200,
        (id, events, random) => state(id, `at=${1 + random.index(events)}`),
      ],
      [
        'Any page of the timeline',
        50,
        (id, events, random) => get(id, `/timeline?before=${2000 + random.index(events - 2000)}`),
      ],
      [
        'The same, for one person and soil',
        50,
        (id, events, random) =>
          get(id, `/timeline?actor=1&path=${clay}&before=${4000 + random.index(events - 4000)}`),
      ],
    ];
    const figures: BenchmarkFigure[] = [];
    for (const [name, most, measure] of measures) {
      const short = await medianTime((random) => measure(ids.get(SHORT), SHORT, random));
      const long = await medianTime((random) => measure(ids.get(LONG), LONG, random));
      figures.push(
        atMost(`${name}, at 100,000 events`, long, most, 'ms'),
        atMost(`  against ${short.toFixed(1)} ms at 10,000`, long / short, 2, 'times'),
      );
    }
    return figures;
  } finally {
    await server.dispose();
  }
}

async function medianTime(job: (random: Random) => Promise<unknown>): Promise<number> {
  const random = new Random(3);
  const times: number[] = [];
  for (let run = 0; run < 25; run++) {
    await new Promise((resolve) => setTimeout(resolve, 3 * IDLE_MS));
    const start = performance.now();
    await job(random);
    times.push(performance.now() - start);
  }
  return median(times.slice(4));
}

async function join(server: BermServer, { token }: TestUser, id: string): Promise<void> {
  class SignedInSocket extends WebSocket {
    constructor(url: string) {
      super(url, { headers: { authorization: `Bearer ${token}` } });
    }
  }
  const provider = new WebsocketProvider(server.syncUrl, id, new Y.Doc(), {
    WebSocketPolyfill: SignedInSocket as any,
    disableBc: true,
  });
  await new Promise((resolve) => provider.once('sync', resolve));
  provider.destroy();
  provider.awareness.destroy();
}
