import { ImportError } from './findings.ts';

/** What Windows-1252 has from 0x80 to 0x9f. Node 20 reads those bytes as Latin-1's control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const ASIAN_PAGES: Readonly<Record<string, string>> = {
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
};
const SAMPLE_BYTES = 4096;

export interface Decoded {
  readonly text: string;
  /** The encoding that had to be assumed. */
  readonly assumed?: string;
}

/** Decodes UTF-16, else strict UTF-8, else the code page that a DXF names, else Windows-1252. */
export function decodeLegacy(bytes: Uint8Array): Decoded {
  const wide = wideEncoding(bytes);
  const decoded = wide ? { text: new TextDecoder(wide).decode(bytes) } : decodeNarrow(bytes);
  // A closing Ctrl+Z is how DOS ended a file.
  const text = decoded.text.endsWith('\x1a') ? decoded.text.slice(0, -1) : decoded.text;
  if (text.slice(0, SAMPLE_BYTES).includes('\0')) {
    throw new ImportError('This is not a text file, a DXF or an XLSX workbook. Save it as one of those.');
  }
  return { ...decoded, text };
}

/** Without a mark, UTF-16 shows by the zero that stands beside each ASCII character. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const isMostlyZero = (parity: number): boolean =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length > sample.length / 4;
  return isMostlyZero(1) ? 'utf-16le' : isMostlyZero(0) ? 'utf-16be' : undefined;
}

function decodeNarrow(bytes: Uint8Array): Decoded {
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    const lenient = new TextDecoder().decode(bytes);
    // A code page hardly ever makes a valid sequence of UTF-8, so where most are valid it is UTF-8 with a stray byte.
    const [damaged, foreign] = [/\uFFFD/g, /[\x80-\uFFFC]/g].map(
      (sign) => lenient.length - lenient.replace(sign, '').length,
    );
    if (foreign! >= damaged!) return { text: lenient, assumed: 'UTF-8 with some damaged letters' };
    const text = new TextDecoder('latin1').decode(bytes);
    const page = /\$DWGCODEPAGE\s+3\s+ANSI_(125[013-8]|874|93[26]|949|950)\b/i.exec(text)?.[1];
    if (page) return { text: new TextDecoder(ASIAN_PAGES[page] ?? `windows-${page}`).decode(bytes) };
    return {
      text: text.replace(/[\x80-\x9f]/g, (sign) => WINDOWS_1252[sign.charCodeAt(0) - 0x80]!),
      assumed: 'Windows-1252',
    };
  }
}
