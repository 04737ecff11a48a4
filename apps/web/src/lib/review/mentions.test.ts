import { expect, test } from 'vitest';
import { mentionedIn, splitMentions } from './mentions.ts';

const PEOPLE = [
  { id: 'a', name: 'Checker' },
  { id: 'b', name: 'Checker Two' },
  { id: 'c', name: 'O’Neil (.*)' },
];

test.for([
  ['@Checker, see this', ['a']],
  ['@Checker Two and @Checker', ['a', 'b']],
  ['@Checker Two', ['b']],
  ['@Checkers', []],
  ['mail@Checker', []],
  ['@O’Neil (.*)', ['c']],
] as const)('“%s” mentions %j', ([text, ids]) => {
  expect(mentionedIn(text, PEOPLE)).toEqual(ids);
  expect(
    splitMentions(text, PEOPLE)
      .map((piece) => piece.text)
      .join(''),
  ).toBe(text);
});
