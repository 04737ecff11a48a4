import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../support/berm-command.ts';
import { BermServer } from '../support/berm-server.ts';
import { freshCheckout, NEWCOMER_ENV, shell } from '../support/fresh-checkout.ts';
import { scratchFolder } from '../support/scratch-folder.ts';
import { ProjectApi } from '../support/shared-server.ts';
import { SyncClient } from '../support/sync-client.ts';
import { wedgeFactor, wedgeProject } from '../support/wedge.ts';

/** Installs the package in an empty folder, and there solves a file and serves a live project. */
async function expectToWork(source: string) {
  const cwd = scratchFolder();
  await shell(cwd, 'npm', 'install', '--prefix', cwd, source);
  const installed = readdirSync(join(cwd, 'node_modules', 'berm')).filter((name) => name !== 'node_modules');
  expect(installed.sort()).toEqual(['LICENSE', 'README.md', 'bin', 'dist', 'package.json']);

  const command = join(cwd, 'node_modules', '.bin', 'berm');
  writeFileSync(join(cwd, 'wedge.json'), JSON.stringify(wedgeProject()));
  const { analyses } = JSON.parse(await shell(cwd, command, 'run', 'wedge.json', '--json'));
  expect(analyses.wedge.values.factorOfSafety).toBeCloseTo(wedgeFactor(), 4);

  const server = await BermServer.start({ command: [command], cwd, env: NEWCOMER_ENV });
  onTestFinished(() => server.dispose());
  const page = await server.call('GET', new URL(server.setupLink!).pathname);
  await server.call('GET', /\/_app\/immutable\/[^"]+\.js/.exec(page)![0]);

  const owner = await server.addUser('owner');
  const project = new ProjectApi(server, owner, await server.createProject(owner, wedgeProject()));
  const client = await SyncClient.open(server, project.id, owner);
  client.at('materials.soil.strength').set('cohesion', 6);
  await client.saved();
  expect((await project.results()).wedge.values.factorOfSafety).toBeCloseTo(wedgeFactor({ cohesion: 6 }), 4);
  expect(server.output).not.toMatch(/"level":"error"|Yjs was already imported/);
}

test('installed in an empty folder from npm pack, berm run and berm serve work', async () => {
  const folder = scratchFolder();
  await shell(ROOT, 'npm', 'pack', '--pack-destination', folder);
  await expectToWork(join(folder, readdirSync(folder)[0]));
});

test('installed in an empty folder from a git URL, berm run and berm serve work', async () => {
  await expectToWork(`git+${pathToFileURL(await freshCheckout())}`);
});
