import { InputError } from '@berm/project';
import { type Installation, placeOf, readSettings, type Settings, startServer } from '@berm/server';
import { stopRequested } from './stop-requested.ts';
import { printLines } from './terminal.ts';

export interface ServeOptions {
  readonly port?: string;
  readonly host?: string;
  readonly data?: string;
}

const FLAG_OF_VARIABLE = { BERM_PORT: 'port', BERM_HOST: 'host', BERM_DATA: 'data' } as const;

/** Serves until the process is told to stop. */
export async function serve(options: ServeOptions, installation: Installation): Promise<void> {
  const settings = settingsFrom(options);
  const stopping = stopRequested();
  const server = await startServer(settings, installation);

  const lines = [
    `Berm ${installation.version} is running at ${server.url}`,
    `Its data is in ${placeOf(settings)}`,
  ];
  if (server.setupLink)
    lines.push('', 'To create the administrator, open this link. It works once:', `  ${server.setupLink}`);
  await printLines(lines);

  await stopping;
  await server.close();
}

/** A flag takes the place of its variable, also in error messages. */
function settingsFrom(options: ServeOptions): Settings {
  const flags = Object.entries(FLAG_OF_VARIABLE).filter(([, flag]) => options[flag] !== undefined);
  try {
    return readSettings({
      ...process.env,
      ...Object.fromEntries(flags.map(([name, flag]) => [name, options[flag]])),
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const names = new Map<unknown, string>(flags.map(([name, flag]) => [name, `--${flag}`]));
    throw new InputError(
      error.errors.map(({ path, message }) => ({ path: path.map((key) => names.get(key) ?? key), message })),
    );
  }
}
