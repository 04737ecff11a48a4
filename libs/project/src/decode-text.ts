import { InputError } from './input-error.ts';

/**
 * Decodes UTF-8 or UTF-16. A legacy code page is refused, since nothing in the file says which one it is.
 * The text must begin with an ASCII character, as JSON does: that is what gives away UTF-16 with no mark.
 */
export function decodeText(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lenient = new TextDecoder(encoding).decode(bytes);
    const line = lenient.slice(0, lenient.indexOf('\uFFFD')).split('\n').length;
    throw InputError.at(
      [],
      `Line ${line} is not valid ${encoding.toUpperCase()} text. Save the file again as UTF-8.`,
    );
  }
}

function detectEncoding([first, second, third, fourth]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw InputError.at([], 'The file is UTF-32 or is not text. Save it again as UTF-8.');
  }
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}
