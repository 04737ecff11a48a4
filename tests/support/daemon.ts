import { type ChildProcess, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';

/** A process that a test starts, kills and starts again. It is ready once it has printed something that matches. */
export class Daemon {
  output = '';
  #process: ChildProcess | undefined;

  constructor(
    private readonly command: string[],
    private readonly ready: RegExp,
    private readonly options: SpawnOptions = {},
    /** The signal that ends it and its children at once, as a crash would. */
    private readonly crash: NodeJS.Signals = 'SIGKILL',
  ) {}

  async start() {
    const [program, ...args] = this.command;
    const child = spawn(program, args, { ...this.options, stdio: ['ignore', 'pipe', 'pipe'] });
    const killChild = () => child.kill(this.crash);
    process.once('exit', killChild);
    child.once('exit', () => process.off('exit', killChild));
    this.#process = child;
    const from = this.output.length;
    await new Promise<void>((resolve, reject) => {
      for (const stream of [child.stdout, child.stderr]) {
        stream.setEncoding('utf8').on('data', (text) => {
          this.output += text;
          if (this.ready.test(this.output.slice(from))) resolve();
        });
      }
      child
        .once('error', reject)
        .once('close', () => reject(new Error(`${program} stopped:\n${this.output}`)));
    });
    return this;
  }

  /** Gives the exit code. */
  async kill(signal = this.crash) {
    const child = this.#process;
    if (!child || child.exitCode !== null || child.signalCode !== null) return child?.exitCode;
    child.kill(signal);
    return (await once(child, 'exit'))[0];
  }
}
