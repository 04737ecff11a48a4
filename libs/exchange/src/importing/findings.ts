import { info, type Message, warning } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import type { ImportChoices, LayerRole } from './choices.ts';

const MOST_OF_A_KIND = 20;

/** Something that only a person can settle, by one of the choices. */
export interface Question {
  readonly choice: keyof ImportChoices;
  readonly text: string;
  readonly options?: readonly { readonly value: string; readonly title: string }[];
}

/** Stops an import. It holds a question if there is an answer that would let it go on. */
export class ImportError extends Error {
  override readonly name = 'ImportError';
  readonly question: Question | undefined;
  readonly at: Point | undefined;

  constructor(text: string, { at, ask }: { at?: Point; ask?: Omit<Question, 'text'> } = {}) {
    super(text);
    this.at = at;
    this.question = ask && { ...ask, text };
  }
}

export interface LayerSummary {
  readonly name: string;
  readonly role: LayerRole;
  /** Of its lines, curves and hatches. */
  readonly count: number;
}

export interface SoilSummary {
  readonly name: string;
  readonly material: string;
  readonly isNew: boolean;
}

/** What an import has learnt so far. It outlasts an error, so that the person can see what to change. */
export class Findings {
  content: 'section' | 'survey' | 'surface' | 'soils' | 'logs' | 'joints' | undefined;
  /** The choices that apply to this file, each with the value in use, if it has one. */
  readonly settings: { -readonly [Key in keyof ImportChoices]: ImportChoices[Key] } = {};
  sheets: readonly string[] = [];
  surfaces: readonly string[] = [];
  layers: readonly LayerSummary[] = [];
  soils: readonly SoilSummary[] = [];
  /** The file's lines in metres. */
  lines: readonly { readonly role: LayerRole; readonly points: readonly Point[] }[] = [];
  /** Some of a survey's points, in plan and in the file's own unit. */
  plan: readonly Point[] = [];

  readonly #notes: Message[] = [];
  readonly #counts = new Map<string, number>();

  get notes(): Message[] {
    const unlisted = [...this.#counts].filter(([, count]) => count > MOST_OF_A_KIND);
    return this.#notes.flatMap((note, index) => {
      const count = unlisted.find(([code]) => code === note.code)?.[1];
      const isLast = count && this.#notes.findLastIndex(({ code }) => code === note.code) === index;
      const more = { ...note, at: undefined, text: `And ${(count ?? 0) - MOST_OF_A_KIND} more like that.` };
      return isLast ? [note, more] : [note];
    });
  }

  tell(code: string, text: string, at?: Point): void {
    this.add(info(code, text, at && { at }));
  }

  warn(code: string, text: string, at?: Point): void {
    this.add(warning(code, text, at && { at }));
  }

  add(note: Message): void {
    const count = (this.#counts.get(note.code) ?? 0) + 1;
    this.#counts.set(note.code, count);
    if (count <= MOST_OF_A_KIND) this.#notes.push(note);
  }
}

export function counted(count: number, thing: string): string {
  return `${count.toLocaleString('en')} ${thing}${count === 1 ? '' : 's'}`;
}
