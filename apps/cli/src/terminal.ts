/** Control characters, and those that turn the direction of the text that follows. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Spells out whatever a terminal would obey rather than show. Within a JSON string, the escapes mean the same. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Resolves once the lines have left, so that a slow reader of a pipe holds the writer back. */
export function printLines(lines: readonly string[]): Promise<void> {
  const text = lines.map((line) => `${printable(line)}\n`).join('');
  return new Promise((resolve) => process.stdout.write(text, () => resolve()));
}

export function printError(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}
