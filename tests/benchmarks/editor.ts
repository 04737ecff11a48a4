import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { ROOT } from '../support/berm-command.ts';
import { BermServer, type TestUser } from '../support/berm-server.ts';
import { type Point, WorkspacePage } from '../support/browser-workspace.ts';
import { launchBrowser, openAs } from '../support/browser.ts';
import { atLeast, atMost, type BenchmarkFigure, noted } from './figure.ts';

interface Rig {
  server: BermServer;
  user: TestUser;
  browsers: [Browser, Browser];
}

const SURVEY_POINTS = 2000;
const DRAG_SECONDS = 5;
const RELEASES = 40;
const WARM_UP_RELEASES = 10;
const OPENINGS = 5;
/** A new window keeps both cores busy for a second or two with work of Chromium's own. */
const SETTLING_MS = 2500;
/** A hand comes to rest before it lets go. */
const AIMING_MS = 200;
const CURRENT_RESULT = '[data-stale=false][data-preview=false]';

/** The editor's speed, in headless Chromium against the built server on this machine. */
export async function editorBenchmarks(): Promise<BenchmarkFigure[]> {
  const server = await BermServer.start();
  const browsers: Rig['browsers'] = [await launchBrowser(), await launchBrowser()];
  try {
    const rig = { server, browsers, user: await server.addUser('designer') };
    const frameRate = Math.round(await dragFrameRate(rig));
    const latencies = await releaseLatencies(rig);
    const { cold, warm, scriptBytes } = await openings(rig);
    const release = 'Release to the result on a second screen, ACADS 1(c)';
    return [
      atLeast('Dragging in a 2,000-vertex section', frameRate, 60, 'frames/s'),
      noted(`${release}, median`, percentile(latencies, 0.5), 'ms'),
      atMost(`${release}, 95th percentile`, percentile(latencies, 0.95), 100, 'ms'),
      atMost('Opening a project with an empty cache, median', percentile(cold, 0.5), 1000, 'ms'),
      atMost('Opening it again, median', percentile(warm, 0.5), 1000, 'ms'),
      atMost('Compressed script fetched on opening', scriptBytes / 1000, 400, 'KB'),
    ];
  } finally {
    for (const browser of browsers) await browser.close();
    await server.dispose();
  }
}

async function open({ server, user }: Rig, browser: Browser, id: string) {
  const screen = new WorkspacePage(
    await openAs(browser, server, user, `/projects/${id}`, { serviceWorkers: 'block' }),
  );
  await screen.saved();
  await screen.page.locator(CURRENT_RESULT).waitFor({ state: 'attached' });
  await screen.page.waitForTimeout(SETTLING_MS);
  return screen;
}

/** A ground vertex is moved to a new place on every frame, with the preview solving beside it. */
async function dragFrameRate(rig: Rig) {
  const ground = Array.from({ length: SURVEY_POINTS }, (_, index): Point => {
    const x = (100 * index) / (SURVEY_POINTS - 1);
    return [x, 20 + 8 * Math.tanh((x - 50) / 12) + 0.1 * Math.sin(2 * x)].map((value) =>
      Number(value.toFixed(3)),
    ) as never;
  });
  const soil = (cohesion) => ({
    unitWeight: 19,
    strength: { model: 'mohr-coulomb', cohesion, frictionAngle: 26 },
  });
  const id = await rig.server.createProject(rig.user, {
    format: 1,
    materials: { upper: soil(8), lower: soil(15) },
    sections: {
      main: {
        regions: {
          upper: { material: 'upper', polygon: [[0, 6], [100, 10], ...ground.toReversed()] },
          lower: {
            material: 'lower',
            polygon: [
              [0, 0],
              [100, 0],
              [100, 10],
              [0, 6],
            ],
          },
        },
        waterTable: {
          points: [
            [0, 10],
            [100, 20],
          ],
        },
      },
    },
    analyses: { stability: { kind: 'slope', section: 'main' } },
  });
  const screen = await open(rig, rig.browsers[0], id);
  const [x, y] = ground[SURVEY_POINTS / 2];
  await screen.hold([x, y], [x, y + 2]);

  const { frames, redrawn, seconds } = await screen.drawing.evaluate(
    async (surface, { pixel, duration }) => {
      const region = surface.querySelector('[data-region=upper]')!;
      const nextFrame = () => new Promise<number>(requestAnimationFrame);
      const start = await nextFrame();
      const counts = { frames: 0, redrawn: 0, seconds: 0 };
      while (counts.seconds < duration) {
        const before = region.getAttribute('d');
        const clientY = pixel[1] + 2 * Math.abs((counts.frames % 20) - 10) - 14;
        surface.dispatchEvent(
          new PointerEvent('pointermove', { pointerId: 1, clientX: pixel[0], clientY, altKey: true }),
        );
        counts.seconds = ((await nextFrame()) - start) / 1000;
        counts.frames++;
        if (region.getAttribute('d') !== before) counts.redrawn++;
      }
      return counts;
    },
    { pixel: await screen.pixelOf([x, y + 2]), duration: DRAG_SECONDS },
  );
  // A drag that made the model invalid would have spared the solver its work.
  await screen.page.locator('[data-preview=true] [data-overlay=critical]').waitFor({ state: 'attached' });
  await screen.page.context().close();
  if (redrawn < frames) throw new Error(`Only ${redrawn} of ${frames} frames showed the drag.`);
  return frames / seconds;
}

/** Each drag leaves the crest somewhere new, so no result comes from a cache. Previews do not count. */
async function releaseLatencies(rig: Rig) {
  const { project: file } = JSON.parse(
    readFileSync(join(ROOT, 'tests/verification/slope-models/acads-1c.json'), 'utf8'),
  );
  const id = await rig.server.createProject(rig.user, {
    ...file,
    analyses: { spencer: { kind: 'slope', section: 'main', method: 'spencer' } },
  });
  const [first, second] = [await open(rig, rig.browsers[0], id), await open(rig, rig.browsers[1], id)];
  await first.page.evaluate(() =>
    addEventListener('pointerup', () => (window['releasedAt'] = Date.now()), true),
  );

  const latencies: number[] = [];
  let crest: Point = [50, 35];
  for (let release = 0; release < WARM_UP_RELEASES + RELEASES; release++) {
    await second.page.evaluate((selector) => {
      const before = document.querySelector<SVGElement>(selector)!;
      const hash = before.dataset.result;
      window['shownAt'] = new Promise((shown) => {
        const observer = new MutationObserver(() => {
          if (!before.matches(selector) || before.dataset.result === hash) return;
          observer.disconnect();
          requestAnimationFrame(() => shown(Date.now()));
        });
        observer.observe(before, { attributes: true });
      });
    }, CURRENT_RESULT);
    const next: Point = [47 + 2 * (release % 5), 35.5 + 0.5 * Math.floor(release / 5)];
    await first.hold(crest, next);
    await first.page.waitForTimeout(AIMING_MS);
    await first.page.mouse.up();
    crest = next;
    const shownAt = await second.page.evaluate(() => window['shownAt']);
    latencies.push(shownAt - (await first.page.evaluate(() => window['releasedAt'])));
    await first.page.waitForTimeout(200);
  }
  for (const { page } of [first, second]) await page.context().close();
  return latencies.slice(WARM_UP_RELEASES);
}

/** From the start of navigation until the example is drawn, synchronised and shows its factor. */
async function openings(rig: Rig) {
  const id = await rig.server.createProject(rig.user);
  const cold: number[] = [];
  const warm: number[] = [];
  let scriptBytes = 0;
  for (let opening = 0; opening < OPENINGS; opening++) {
    const page = await openAs(rig.browsers[0], rig.server, rig.user, 'about:blank', {
      serviceWorkers: 'block',
    });
    const scripts = new Set<string>();
    page.context().on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()));
    await page.addInitScript(() => {
      window['usableAt'] = new Promise((usable) => {
        const check = () => {
          const isUsable =
            document.querySelector('[data-save-state=saved]') && document.querySelector('[data-factor]');
          if (isUsable) usable(performance.now());
          else requestAnimationFrame(check);
        };
        check();
      });
    });
    await page.waitForTimeout(SETTLING_MS);
    await page.goto(`/projects/${id}`, { waitUntil: 'commit' });
    cold.push(await page.evaluate(() => window['usableAt']));
    // The solver thread's script is not needed to begin work, but is counted all the same.
    await page.waitForTimeout(1500);
    await page.reload({ waitUntil: 'commit' });
    warm.push(await page.evaluate(() => window['usableAt']));
    await page.context().close();
    scriptBytes = (await Promise.all([...scripts].map(sentBytes))).reduce((sum, bytes) => sum + bytes, 0);
  }
  return { cold, warm, scriptBytes };
}

function percentile(values: number[], share: number) {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

/** As the server sends it to a browser that takes gzip. */
function sentBytes(url: string) {
  return new Promise<number>((done, fail) => {
    get(url, { headers: { 'accept-encoding': 'gzip' } }, (response) => {
      let bytes = 0;
      response.on('data', (chunk) => (bytes += chunk.length)).on('end', () => done(bytes));
    }).on('error', fail);
  });
}
