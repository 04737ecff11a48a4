import { isRecord } from '@berm/fields';

/**
 * An attachment within an input. A project file holds its content, in base 64. A shared document holds only its
 * hash, and whoever runs the job fills the content in first.
 */
export interface Attached {
  readonly attached: { readonly hash?: string; readonly data?: string };
}

export function isAttached(value: unknown): value is Attached {
  return (
    isRecord(value) &&
    isRecord(value.attached) &&
    Object.keys(value).length === 1 &&
    Object.values(value.attached).every((each) => typeof each === 'string')
  );
}

/** The hashes of the attachments whose content an input lacks. */
export function lackingContents(input: unknown): string[] {
  if (isAttached(input))
    return input.attached.data === undefined && input.attached.hash ? [input.attached.hash] : [];
  return isRecord(input) ? [...new Set(Object.values(input).flatMap(lackingContents))] : [];
}

/** The same input with contents, by hash, filled in. */
export function withContents<Input>(input: Input, contents: ReadonlyMap<string, string>): Input {
  if (isAttached(input)) {
    const data = input.attached.data ?? contents.get(input.attached.hash ?? '');
    return data === undefined ? input : ({ attached: { ...input.attached, data } } as Input);
  }
  if (!isRecord(input)) return input;
  return Object.fromEntries(
    Object.entries(input).map(([key, value]) => [key, withContents(value, contents)]),
  ) as Input;
}

export function bytesOf(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
