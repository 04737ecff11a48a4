import type { Point } from '@berm/drawing';
import type { Path } from '@berm/fields';

export type Severity = 'error' | 'warning' | 'info';

/** A diagnostic of the model, or a remark on a result. It says what is wrong and what to do. */
export interface Message {
  readonly severity: Severity;
  readonly code: string;
  /** Entities appear as their id in double quotes; `displayText` puts today's names in their place. */
  readonly text: string;
  /** The thing at fault. A solver leaves it out when that is the analysis itself. */
  readonly path?: Path;
  /** Other entities that the text names. */
  readonly related?: readonly Path[];
  /** Where to mark it on the drawing. */
  readonly at?: Point;
}

export type MessagePlace = Pick<Message, 'path' | 'related' | 'at'>;

export function error(code: string, text: string, place: MessagePlace = {}): Message {
  return { severity: 'error', code, text, ...place };
}

export function warning(code: string, text: string, place: MessagePlace = {}): Message {
  return { severity: 'warning', code, text, ...place };
}

export function info(code: string, text: string, place: MessagePlace = {}): Message {
  return { severity: 'info', code, text, ...place };
}

export function hasErrors(messages: readonly Message[]): boolean {
  return messages.some((message) => message.severity === 'error');
}
