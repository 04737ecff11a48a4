import type { LoggerService } from '@nestjs/common';
import { destination, type Level, pino, stdTimeFunctions } from 'pino';
import type { Settings } from '../settings.ts';

const BERM_SECRET = /berm_[\w-]{20,}/g;
const HIDDEN = '[hidden]';
/** Nest lists every module and route as it starts. */
const FRAMEWORK = [
  'NestFactory',
  'InstanceLoader',
  'RoutesResolver',
  'RouterExplorer',
  'NestApplication',
  'WebSocketsController',
];

/** Writes one line of JSON to standard error for each message. */
export function createLog({ logLevel: level, secrets }: Settings): LoggerService {
  const output = destination({ dest: process.stderr.fd, sync: true });
  // A log that cannot be written, as on a full disk, must not stop the server.
  output.on('error', () => undefined);
  const log = pino(
    { level, timestamp: stdTimeFunctions.isoTime, formatters: { level: (name) => ({ level: name }) } },
    output,
  );
  const hide = (value: unknown): unknown =>
    typeof value === 'string'
      ? secrets.reduce((text, secret) => text.replaceAll(secret, HIDDEN), value).replace(BERM_SECRET, HIDDEN)
      : value;
  const at =
    (severity: Level) =>
    (message: unknown, ...rest: unknown[]): void => {
      const part = String(rest.at(-1));
      if (severity === 'info' && FRAMEWORK.includes(part)) return;
      const fields = Object.entries(fieldsOf(message)).map(([name, value]) => [name, hide(value)]);
      log[severity]({ part, ...Object.fromEntries(fields) });
    };
  return { log: at('info'), warn: at('warn'), error: at('error'), fatal: at('fatal') };
}

/** An error's other properties are left out, since a database's quote the row that it refused. */
function fieldsOf(message: unknown): object {
  if (message instanceof Error)
    return { msg: message.message, code: (message as { code?: unknown }).code, stack: message.stack };
  return typeof message === 'object' && message !== null ? message : { msg: String(message) };
}
