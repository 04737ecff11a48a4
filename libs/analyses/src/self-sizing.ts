import { error, type Message, warning } from '@berm/analysis';

/** Whether a value is a margin of safety, and not a size or a force that is needed. */
export function isMargin(key: string): boolean {
  return key === 'utilisation' || key === 'passiveMobilised' || key.endsWith('Factor');
}

export function redesigned(what: string, remedy: string): Message {
  return error(
    'redesigned-each-run',
    `Every run finds its own ${what}, and so passes whatever the inputs. ${remedy}`,
  );
}

export function membersResized(what: string): Message {
  return warning(
    'members-resized',
    `Every run sizes any ${what} that you have not given, so their failure is not counted.`,
  );
}
