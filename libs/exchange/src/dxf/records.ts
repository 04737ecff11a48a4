import type { Point } from '@berm/drawing';
import { quoted } from '@berm/units';
import { ImportError } from '../importing/findings.ts';

/*
 * A DXF is pairs of lines: a group code and its value. Code 0 starts a record. The pairs are read here because
 * dxf-parser has no hatches, and drops what it does not know without a word.
 */

export type Vector = readonly [number, number, number];

export class DxfRecord {
  readonly type: string;
  /** Of the file, at which it starts. */
  readonly line: number;
  readonly codes: number[] = [];
  readonly values: string[] = [];
  /** The vertices of a POLYLINE. */
  readonly parts: DxfRecord[] = [];

  constructor(type: string, line: number) {
    this.type = type;
    this.line = line;
  }

  text(code: number): string | undefined {
    return this.values[this.codes.indexOf(code)];
  }

  texts(code: number): string[] {
    return this.values.filter((_, index) => this.codes[index] === code);
  }

  number(code: number, usual = 0): number {
    const text = this.text(code);
    return text === undefined ? usual : this.#parse(text);
  }

  numbers(code: number): number[] {
    return this.texts(code).map((text) => this.#parse(text));
  }

  point(code: number): Point {
    return [this.number(code), this.number(code + 10)];
  }

  vector(code: number): Vector {
    return [this.number(code), this.number(code + 10), this.number(code + 20)];
  }

  /** The runs of pairs that each start with a code, up to the first of `end`. */
  split(code: number, end?: number): DxfRecord[] {
    const runs: DxfRecord[] = [];
    for (const [index, each] of this.codes.entries()) {
      if (each === end && runs.length > 0) break;
      if (each === code) runs.push(new DxfRecord(this.type, this.line));
      runs.at(-1)?.codes.push(each);
      runs.at(-1)?.values.push(this.values[index]!);
    }
    return runs;
  }

  fault(cause: string): ImportError {
    return new ImportError(`The ${this.type} at line ${this.line} ${cause}.`);
  }

  /** Some programs write their language's decimal comma. */
  #parse(text: string): number {
    const value = Number(text) || Number(text.replace(',', '.'));
    if (text === '' || !Number.isFinite(value))
      throw this.fault(`has ${quoted(text)} where a number belongs`);
    return value;
  }
}

/** @throws ImportError at a line that should be a group code and is not. */
export function* readRecords(source: string): Generator<DxfRecord> {
  const text = source.includes('\n') ? source : source.replaceAll('\r', '\n');
  let position = 0;
  let line = 0;
  const nextLine = (): string => {
    const end = text.indexOf('\n', position);
    const content = text.slice(position, end < 0 ? undefined : end);
    position = end < 0 ? text.length : end + 1;
    line++;
    return content.trim();
  };

  let record: DxfRecord | undefined;
  while (position < text.length) {
    const written = nextLine();
    if (written === '') continue;
    const code = Number(written);
    if (!Number.isInteger(code)) {
      throw new ImportError(
        `Line ${line} has ${quoted(written)} where a DXF has a group code. The file is damaged, or is no DXF.`,
      );
    }
    const value = nextLine();
    if (code !== 0) {
      record?.codes.push(code);
      record?.values.push(value);
      continue;
    }
    if (record) yield record;
    record = new DxfRecord(value.toUpperCase(), line - 1);
    if (record.type === 'EOF') return;
  }
  if (record) yield record;
}

/** Text without the escapes by which older files hold other alphabets, and without MTEXT's formatting. */
export function plainText(text: string): string {
  return text
    .replace(/\\U\+([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/\\[ACFHQTWfpc][^;\\]{0,200};|\\[LlOoKk]|%%[uo]|[{}]/g, '')
    .replace(/\\[P~]/g, ' ')
    .trim();
}
