import type { Actor } from '@berm/protocol';

export interface TextPiece {
  readonly text: string;
  readonly person?: Actor;
}

/** Cuts a comment at each `@Name` of these people. The longest name wins, so `@Ann Lee` is not also `@Ann`. */
export function splitMentions(text: string, people: readonly Actor[]): TextPiece[] {
  const longestFirst = people.toSorted((a, b) => b.name.length - a.name.length);
  const pieces: TextPiece[] = [];
  let start = 0;
  for (let at = text.indexOf('@'); at >= 0; at = text.indexOf('@', Math.max(at + 1, start))) {
    const isAt = ({ name }: Actor): boolean =>
      text.startsWith(name, at + 1) && !/[\p{L}\p{N}]/u.test(text.charAt(at + 1 + name.length));
    const person = /[\p{L}\p{N}]/u.test(text.charAt(at - 1)) ? undefined : longestFirst.find(isAt);
    if (!person) continue;
    pieces.push({ text: text.slice(start, at) }, { text: `@${person.name}`, person });
    start = at + 1 + person.name.length;
  }
  return [...pieces, { text: text.slice(start) }];
}

/** The ids of those whom a text mentions. Two people of one name are both told. */
export function mentionedIn(text: string, people: readonly Actor[]): string[] {
  const names = splitMentions(text, people).map(({ person }) => person?.name);
  return people.filter(({ name }) => names.includes(name)).map(({ id }) => id);
}
