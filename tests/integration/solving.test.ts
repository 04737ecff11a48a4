import { describe, expect, onTestFinished, test } from 'vitest';
import { berm as runBerm } from '../support/berm-command.ts';
import { BermServer, exampleProject } from '../support/berm-server.ts';
import { ProjectApi, sharedServer } from '../support/shared-server.ts';
import { SyncClient } from '../support/sync-client.ts';
import { Watcher } from '../support/watcher.ts';
import { wedgeAnalysis, wedgeFactor, wedgeProject, wedgeSection, wedgeSoil } from '../support/wedge.ts';

const berm = sharedServer();
const DIGITS = 4;

// Results are found by their input, whichever project asks, so each test has soils of a weight of its own.
let lastWeight = 15;

/** Two analyses in clay and one in sand, all solved. No section uses the peat. */
async function threeAnalyses() {
  const unitWeight = (lastWeight += 0.25);
  const project = await berm.project({
    format: 1,
    materials: {
      clay: wedgeSoil({ unitWeight }),
      sand: wedgeSoil({ unitWeight, cohesion: 2 }),
      peat: wedgeSoil(),
    },
    sections: { north: wedgeSection('clay'), south: wedgeSection('sand') },
    analyses: {
      north: wedgeAnalysis('north'),
      shaken: { ...wedgeAnalysis('north'), seismic: { kh: 0.1 } },
      south: wedgeAnalysis('south'),
    },
  });
  return { project, unitWeight, first: await project.results() };
}

/** How many solves the server starts on account of `action`. */
async function solvesOf(project: ProjectApi, action: () => Promise<unknown>) {
  const before = (await berm.status()).solves.started;
  await action();
  await project.results();
  return (await berm.status()).solves.started - before;
}

const cohesionOf = (soil, cohesion) => ({ materials: { [soil]: { strength: { cohesion } } } });

describe('an edit solves only what it affects', () => {
  test('editing one soil solves only the analyses that read it', async () => {
    const { project, unitWeight, first } = await threeAnalyses();
    const watcher = await Watcher.open(berm.server, project.id, berm.users.owner);
    const client = await SyncClient.open(berm.server, project.id, berm.users.owner);
    const editClay = async () => {
      client.at('materials.clay.strength').set('cohesion', 14);
      await client.saved();
    };

    expect(await solvesOf(project, editClay)).toBe(2);
    const second = await project.results();
    expect(second.north.values.factorOfSafety).toBeCloseTo(wedgeFactor({ unitWeight, cohesion: 14 }), DIGITS);
    expect(second.shaken.values.factorOfSafety).toBeGreaterThan(first.shaken.values.factorOfSafety);
    expect(second.south).toEqual(first.south);
    const pushed = () => watcher.all('result').filter((notice) => notice.seq === 2);
    await expect
      .poll(() => Object.fromEntries(pushed().map((notice) => [notice.analysisId, notice.result])))
      .toEqual({ north: second.north, shaken: second.shaken });

    expect(await solvesOf(project, () => project.patch(cohesionOf('sand', 3)))).toBe(1);
    expect(await solvesOf(project, () => project.patch(cohesionOf('peat', 3)))).toBe(0);
  });

  test('a rename, a colour, a note or a default spelt out solves none', async () => {
    const { project, first } = await threeAnalyses();
    const patch = {
      title: 'Renamed',
      waterUnitWeight: 9.81,
      materials: { clay: { name: 'London Clay', color: '#aa8866', notes: 'From borehole 3' } },
      sections: { north: { name: 'North face', regions: { ground: { name: 'Whole slope' } } } },
      analyses: { north: { name: 'Long term', notes: 'To be checked', slices: 50 } },
    };
    expect(await solvesOf(project, () => project.patch(patch))).toBe(0);
    expect((await project.get('')).seq).toBe(2);
    expect(await project.results()).toEqual(first);
  });

  test('a return to an earlier value solves none, also after a restart, and pushes the earlier result', async () => {
    const { project, first } = await threeAnalyses();
    expect(await solvesOf(project, () => project.patch(cohesionOf('clay', 14)))).toBe(2);
    const second = await project.results();
    const watcher = await Watcher.open(berm.server, project.id, berm.users.owner);

    expect(await solvesOf(project, () => project.patch(cohesionOf('clay', 10)))).toBe(0);
    expect(await project.results()).toEqual(first);
    await expect.poll(() => watcher.lastResult('north')).toMatchObject({ seq: 3, result: first.north });

    await berm.server.restart();
    await project.patch(cohesionOf('clay', 14));
    expect(await project.results()).toEqual(second);
    expect((await berm.status()).solves.started).toBe(0);
  });

  test('a copy of an analysis solves none, and one that is switched off is left out', async () => {
    const { project, first } = await threeAnalyses();
    const patch = {
      analyses: { copy: wedgeAnalysis('north'), south: { enabled: false } },
      ...cohesionOf('sand', 5),
    };
    expect(await solvesOf(project, () => project.patch(patch))).toBe(0);
    const results = await project.results();
    expect(Object.keys(results).sort()).toEqual(['copy', 'north', 'shaken']);
    expect(results.copy.values).toEqual(first.north.values);
  });
});

describe('a model that is wrong as a whole is stored, and marks only the analyses that need it invalid', () => {
  const overlap = {
    material: 'sand',
    polygon: [
      [30, 2],
      [40, 2],
      [40, 8],
      [30, 8],
    ],
  };
  test.for<[string, any, any, string]>([
    [
      'a missing material',
      { sections: { south: { regions: { ground: { material: 'gravel' } } } } },
      { sections: { south: wedgeSection('sand') } },
      'missing-material',
    ],
    [
      'overlapping regions',
      { sections: { south: { regions: { overlap } } } },
      { sections: { south: { regions: { overlap: null } } } },
      'regions-overlap',
    ],
    [
      'a missing section',
      { sections: { south: null } },
      { sections: { south: wedgeSection('sand') } },
      'missing-section',
    ],
  ])('%s', async ([, damage, repair, code]) => {
    const { project, first } = await threeAnalyses();
    expect(await project.patch(damage)).toBe(2);
    const { north, south } = await project.results();
    expect(north).toEqual(first.north);
    expect([south.status, south.values]).toEqual(['invalid', {}]);
    expect(south.messages).toContainEqual(
      expect.objectContaining({ severity: 'error', code, path: expect.any(Array) }),
    );

    await project.patch(repair);
    expect(await project.results()).toEqual(first);
  });
});

test('a result for an older revision never replaces a newer one', async () => {
  const { project, unitWeight } = await threeAnalyses();
  const watcher = await Watcher.open(berm.server, project.id, berm.users.owner);
  // Searches and single planes take turns, so that a later input is often ready before an earlier one.
  const search = { kind: 'search-circular', points: null, trials: 5000 };
  let seq = 0;
  for (let step = 1; step <= 30; step++) {
    const surface = step % 2 === 1 ? search : { ...wedgeAnalysis('north').surface, trials: null };
    seq = await project.patch({ analyses: { north: { surface } }, ...cohesionOf('clay', 10 + (step % 7)) });
  }
  await expect.poll(() => watcher.lastResult('north')?.seq).toBe(seq);
  await expect.poll(async () => (await berm.status()).solves).toMatchObject({ running: 0, waiting: 0 });
  // Its answer follows whatever was sent before.
  await watcher.watch(project.id);

  let plan = { seq: 0, analyses: {} };
  for (const { type, notice } of watcher.notices) {
    if (type === 'plan') {
      expect(notice.seq).toBeGreaterThanOrEqual(plan.seq);
      plan = notice;
    } else if (type === 'result') {
      expect([notice.seq, notice.result.inputHash]).toEqual([
        plan.seq,
        plan.analyses[notice.analysisId].inputHash,
      ]);
    }
  }
  const expected = wedgeFactor({ unitWeight, cohesion: 10 + (30 % 7) });
  expect(watcher.lastResult('north').result.values.factorOfSafety).toBeCloseTo(expected, DIGITS);
  expect((await project.results()).north.values.factorOfSafety).toBeCloseTo(expected, DIGITS);
});

test('every past state has its own results, even one that was passed over at the time', async () => {
  const { project, unitWeight } = await threeAnalyses();
  const client = await SyncClient.open(berm.server, project.id, berm.users.owner);
  for (const cohesion of [11, 12, 13, 14]) client.at('materials.clay.strength').set('cohesion', cohesion);
  await client.saved();
  for (const seq of [1, 2, 3, 4, 5]) {
    const answer = await project.get(`/results?at=${seq}&wait=true`);
    expect(answer.seq).toBe(seq);
    expect(answer.analyses.north.values.factorOfSafety).toBeCloseTo(
      wedgeFactor({ unitWeight, cohesion: 9 + seq }),
      DIGITS,
    );
  }
});

test('the server and the command line give the same results', async () => {
  const withoutStats = (analyses) =>
    Object.entries<any>(analyses)
      .map(([id, result]) => [id, { ...result, stats: {} }])
      .sort();
  const served = await (await berm.project(exampleProject())).results();
  const { stdout } = await runBerm(['run', '-', '--json'], { input: JSON.stringify(exampleProject()) });
  expect(withoutStats(served)).toEqual(withoutStats(JSON.parse(stdout).analyses));
  expect(served['long-term']).toMatchObject({
    status: 'solved',
    stats: { elapsedMs: expect.any(Number), surfacesSolved: expect.any(Number) },
  });
});

test('values are kept for good, and figures that have left the cache are built again', async () => {
  const server = await BermServer.start({ env: { BERM_RESULT_CACHE_MB: '0' } });
  onTestFinished(() => server.dispose());
  const owner = await server.addUser('owner');
  const project = new ProjectApi(server, owner, await server.createProject(owner, wedgeProject()));
  const { wedge: first } = await project.results();
  expect(first.figures).not.toEqual([]);
  await project.patch(cohesionOf('soil', 11));
  await server.restart();

  const { wedge: kept } = (await project.get('/results?at=1')).analyses;
  expect(kept).toMatchObject({ status: 'solved', values: first.values, figures: [] });
  expect(kept.messages.at(-1).code).toBe('details-pending');
  expect((await project.get('/results?at=1&wait=true')).analyses.wedge.figures).toEqual(first.figures);
});
