import { Random } from '@berm/numerics';
import { berm } from '../support/berm-command.ts';
import { BermServer, exampleProject } from '../support/berm-server.ts';
import { dxf, entity, line, polyline } from '../support/dxf-text.ts';
import { pdfPages } from '../support/readers.ts';
import { atMost, type BenchmarkFigure, median, noted } from './figure.ts';

const RUNS = 5;

export async function exchangeBenchmarks(): Promise<BenchmarkFigure[]> {
  return [...(await reportFigures()), await importFigure()];
}

/** From the request to the last byte, with the results already solved. */
async function reportFigures(): Promise<BenchmarkFigure[]> {
  const server = await BermServer.start();
  try {
    const user = await server.addUser('designer');
    const file = exampleProject();
    for (const method of ['bishop', 'morgenstern-price'])
      file.analyses[method] = { ...file.analyses['long-term'], name: method, method };
    const path = `/api/projects/${await server.createProject(user, file)}`;
    await server.call('GET', `${path}/results?wait=true`, { as: user });

    let content: ArrayBuffer;
    const delays: number[] = [];
    const times: number[] = [];
    for (let run = 0; run <= RUNS; run++) {
      const asking = setInterval(
        async () => delays.push(await timed(() => server.call('GET', '/api/health'))),
        50,
      );
      const headers = { authorization: `Bearer ${user.token}` };
      times.push(
        await timed(
          async () =>
            (content = await (await fetch(`${server.url}${path}/report`, { headers })).arrayBuffer()),
        ),
      );
      clearInterval(asking);
    }
    const pages = (await pdfPages(new Uint8Array(content))).length;
    if (pages < 30) throw new Error(`The report has only ${pages} pages.`);
    return [
      atMost(`A PDF of ${pages} pages, median`, median(times.slice(1)), 2000, 'ms'),
      noted('  the first, on a new thread', times[0], 'ms'),
      noted('  the server’s slowest answer to another request meanwhile', Math.max(...delays), 'ms'),
    ];
  } finally {
    await server.dispose();
  }
}

/** The whole command, on a surveyed section of loose lines among the clutter of a site drawing. */
async function importFigure(): Promise<BenchmarkFigure> {
  const random = new Random(5);
  const spot = () => [random.between(0, 400), random.between(-40, 60)];
  const trace = (drop: number) =>
    Array.from({ length: 2000 }, (_, i) => [
      i / 5,
      15 * Math.tanh((i - 1000) / 200) - drop + random.between(0, 0.05),
    ]);
  const ground = trace(0);
  const entities = [
    ...ground.slice(1).map((point, i) => line('GROUND', ground[i], point)),
    polyline('Top of clay', trace(4)),
    polyline('Top of rock', trace(11)),
    polyline('GWL', trace(7)),
  ];
  for (let i = 0; i < 27_000; i++) {
    const [x, y] = spot();
    entities.push(
      line(`SURVEY-${i % 20}`, spot(), spot()),
      entity('CIRCLE', 'TREES', 10, x, 20, y, 40, 2),
      entity('TEXT', 'NOTES', 10, x, 20, y, 1, `Spot ${i}`),
      polyline('BUILDINGS', [spot(), spot()]),
    );
  }
  const input = dxf(entities);
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    times.push(
      await timed(async () => {
        const { code, stdout, stderr } = await berm(['import', '-'], { input });
        if (code !== 0 || Object.keys(JSON.parse(stdout).materials).length !== 3) throw new Error(stderr);
      }),
    );
  }
  return atMost(
    `berm import of a ${(input.length / 1e6).toFixed(1)} MB DXF, median`,
    median(times),
    3000,
    'ms',
  );
}

async function timed(job: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await job();
  return performance.now() - start;
}
