import { LIMITS } from '@berm/fields';
import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { decodeText } from './decode-text.ts';
import { InputError } from './input-error.ts';

const SYNTAX_FAULTS: Readonly<Record<string, string>> = {
  InvalidNumberFormat: 'a malformed number',
  PropertyNameExpected: 'a key in double quotes was expected; look for a decimal comma',
  ValueExpected: 'a value was expected',
  ColonExpected: 'a colon was expected',
  CommaExpected: 'a comma was expected',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more text after the end',
  InvalidCommentToken: 'comments are not allowed',
  UnexpectedEndOfString: 'a closing quote is missing',
  UnexpectedEndOfNumber: 'a number is cut short',
  InvalidCharacter: 'a control character is inside quotes',
};

/**
 * Reads JSON as people save it, in UTF-8 or UTF-16, with or without a byte-order mark.
 * A repeated key is refused, since `JSON.parse` would silently drop the first.
 *
 * @throws InputError naming the line and column at fault.
 */
export function readJson(source: Uint8Array | string): unknown {
  if (source.length > LIMITS.fileBytes) {
    throw InputError.at(
      [],
      `The file is larger than ${LIMITS.fileBytes / 2 ** 20} MB, the most that Berm reads.`,
    );
  }
  const text = (typeof source === 'string' ? source : decodeText(source)).replace(/^\uFEFF+/, '');
  if (text.trim() === '') throw InputError.at([], 'The file is empty.');
  checkSyntax(text);
  return JSON.parse(text);
}

function checkSyntax(text: string): void {
  const open: (Set<string> | undefined)[] = [];
  const place = (line: number, column: number): string => `line ${line + 1}, column ${column + 1}`;
  const enter = (keys: Set<string> | undefined, line: number, column: number): void => {
    if (open.push(keys) <= LIMITS.nesting) return;
    throw InputError.at([], `Values are nested more than ${LIMITS.nesting} deep at ${place(line, column)}.`);
  };
  // UTF-8 cannot hold half of a surrogate pair, so such text would change on its way to disk.
  const checkText = (value: unknown, line: number, column: number): void => {
    if (typeof value !== 'string' || !/\p{Cs}/u.test(value)) return;
    throw InputError.at([], `The text at ${place(line, column)} holds half of a \\u pair. Type it again.`);
  };
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line, column) => enter(new Set(), line, column),
      onArrayBegin: (_offset, _length, line, column) => enter(undefined, line, column),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(key, _offset, _length, line, column, parentPath) {
        checkText(key, line, column);
        const keys = open.at(-1);
        if (keys?.has(key)) {
          throw InputError.at(
            [...parentPath(), key],
            `is given a second time at ${place(line, column)}; remove one`,
          );
        }
        keys?.add(key);
      },
      onLiteralValue: (value: unknown, _offset, _length, line, column) => checkText(value, line, column),
      onError(code: ParseErrorCode, offset, length, line, column) {
        const fault = syntaxFault(code, text.slice(0, offset), text.slice(offset, offset + length));
        throw InputError.at([], `This is not valid JSON: at ${place(line, column)}, ${fault}.`);
      },
    },
    { disallowComments: true },
  );
}

function syntaxFault(code: ParseErrorCode, textBefore: string, token: string): string {
  if (/^[}\]]$/.test(token) && textBefore.trimEnd().endsWith(',')) {
    return `the comma before this ${token} must go`;
  }
  const name = printParseErrorCode(code);
  if (name !== 'InvalidSymbol') return SYNTAX_FAULTS[name] ?? 'a malformed escape';
  if (token.startsWith('```')) return 'the ``` lines around the text must go';
  if (/^(NaN|Infinity|-)$/.test(token)) return 'a value is no finite number';
  return `${token.slice(0, 40)} was not expected; keys and words need straight double quotes`;
}
