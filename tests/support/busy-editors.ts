import { expect, onTestFinished } from 'vitest';
import type { BermServer, TestUser } from './berm-server.ts';
import { ProjectApi } from './shared-server.ts';
import { SyncClient } from './sync-client.ts';
import { Watcher } from './watcher.ts';
import { wedgeFactor, wedgeProject } from './wedge.ts';

/** The cohesion of the wedge after so many edits. */
const cohesionAfter = (edits: number) => 10 + edits / 128;

/** One person who keeps raising a wedge's cohesion, and a colleague who follows the model and its results. */
export class BusyEditors {
  #timer: NodeJS.Timeout;

  private constructor(
    readonly project: ProjectApi,
    readonly writer: SyncClient,
    readonly peer: SyncClient,
    readonly watcher: Watcher,
  ) {
    this.#timer = setInterval(
      () => writer.at('materials.soil.strength').set('cohesion', cohesionAfter(writer.edits + 1)),
      50,
    );
    onTestFinished(() => clearInterval(this.#timer));
  }

  /** The project is made on `home`, which then owns it. Its people come through `front`, and watch through `watchOn`. */
  static async start(home: BermServer, owner: TestUser, front = home, watchOn = front) {
    const id = await home.createProject(owner, wedgeProject());
    const [writer, peer] = [await SyncClient.open(front, id, owner), await SyncClient.open(front, id, owner)];
    const watcher = new Watcher(watchOn, owner);
    // As the editor does, it connects and watches again whatever ended the last connection.
    let isWatching = false;
    watcher.socket.on('disconnect', () => (isWatching = false));
    const retry = setInterval(() => {
      if (!watcher.socket.connected) watcher.socket.connect();
      else if (!isWatching) watcher.socket.emit('watch', id, (answer) => (isWatching = 'role' in answer));
    }, 300);
    onTestFinished(() => clearInterval(retry));
    const editors = new BusyEditors(new ProjectApi(front, owner, id), writer, peer, watcher);
    await editors.goOn();
    await expect.poll(() => watcher.lastResult('wedge')).toBeDefined();
    return editors;
  }

  /** Waits until an edit that is still to be made has been saved and seen. */
  async goOn() {
    const next = this.writer.edits + 1;
    await expect.poll(() => this.writer.confirmed).toBeGreaterThanOrEqual(next);
    await expect.poll(() => this.#seen).toBeGreaterThanOrEqual(cohesionAfter(next));
  }

  /** Both close their laptops, so that neither can send again what a server has lost. Gives the check of that. */
  vanish() {
    clearInterval(this.#timer);
    this.writer.destroy();
    this.peer.destroy();
    const shown = Math.max(this.#seen, cohesionAfter(this.writer.confirmed));
    return async () => {
      await expect.poll(async () => (await this.project.request('GET', '/model')).status).toBe(200);
      expect((await this.project.model()).materials.soil.strength.cohesion).toBeGreaterThanOrEqual(shown);
    };
  }

  /** Stops, and checks that every copy has the last edit, and that the result is its closed form. */
  async expectSettled() {
    clearInterval(this.#timer);
    await this.writer.saved();
    const cohesion = cohesionAfter(this.writer.edits);
    await expect.poll(() => this.#seen).toBe(cohesion);
    expect(await this.project.model()).toEqual(this.writer.file);
    const factor = wedgeFactor({ cohesion });
    await expect
      .poll(() => this.watcher.lastResult('wedge').result.values.factorOfSafety)
      .toBeCloseTo(factor, 5);
    expect((await this.project.results()).wedge.values.factorOfSafety).toBeCloseTo(factor, 5);
  }

  get #seen(): number {
    return this.peer.at('materials.soil.strength').get('cohesion');
  }
}
