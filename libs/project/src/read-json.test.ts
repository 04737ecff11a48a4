import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../../../tests/support/arbitrary-project.ts';
import { ENCODINGS } from '../../../tests/support/bad-files.ts';
import { InputError, readJson } from './index.ts';

const anyObject = fc.dictionary(
  fc.string({ unit: 'binary' }),
  fc.jsonValue({ maxDepth: 4, stringUnit: 'binary' }),
);

test.for(ENCODINGS)('any object saved as %s reads as JSON.parse reads its text', ([, encode]) => {
  const property = fc.property(anyObject, (value) => {
    const text = JSON.stringify(value, null, '\t');
    expect(readJson(encode(text))).toEqual(JSON.parse(text));
  });
  fc.assert(property, SEEDED);
});

test('a file with any byte changed is either read or refused with a message', () => {
  const bytes = Buffer.from('{"title": "B\\u00f6sch\\nung φ", "points": [[-1.5e3, 0], [2, 10]], "on": true}');
  let refusals = 0;
  for (const index of bytes.keys()) {
    for (let byte = 0; byte < 256; byte++) {
      try {
        readJson(bytes.with(index, byte));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        refusals++;
      }
    }
  }
  expect(refusals).toBeGreaterThan(bytes.length * 128);
});

test.for([
  ['{"a": 1,}', 'line 1, column 9, the comma before this } must go'],
  ['{\r\n"a": 1,5\r\n}', 'line 2, column 8, a key in double quotes was expected; look for a decimal comma'],
  ['{“a”: 1}', 'line 1, column 2, “a” was not expected; keys and words need straight double quotes'],
  ['{"a": 1} // note', 'comments are not allowed'],
  ['{"a": NaN}', 'line 1, column 7, a value is no finite number'],
  ['{"a": -Infinity}', 'line 1, column 7, a value is no finite number'],
  ['```json\n{}\n```', 'the ``` lines around the text must go'],
  ['{"a": "C:\\soils"}', 'a malformed escape'],
  ['{}{}', 'there is more text after the end'],
  ['{"a": {"b": 1,\n "b": 2}}', 'a.b: is given a second time at line 2, column 2'],
  ['{"a": "\\ud83c"}', 'line 1, column 7 holds half of a \\u pair'],
])('%j is refused with its place and cause', ([text, words]) => {
  expect(() => readJson(text)).toThrow(words);
});
