import { wedgeProject } from './wedge.ts';

function edited(edit: (file: any) => unknown) {
  const file = wedgeProject();
  edit(file);
  return JSON.stringify(file, null, 2);
}

/** Files that every way in must refuse: what is wrong, the file, and words that the message must hold. */
export const BAD_FILES: [string, string | Uint8Array, string][] = [
  [
    'a wrong type',
    edited((file) => (file.materials.soil.unitWeight = '20')),
    'materials.soil.unitWeight: must be a number, not "20"',
  ],
  [
    'a value out of range',
    edited((file) => (file.analyses.wedge.slices = 0)),
    'analyses.wedge.slices: must be at least 1, not 0',
  ],
  [
    'a misspelt key',
    edited((file) => (file.materials.soil.strength.cohesoin = 5)),
    'materials.soil.strength.cohesoin: is not a known key; did you mean "cohesion"?',
  ],
  [
    'a misspelt method',
    edited((file) => (file.analyses.wedge.method = 'spenser')),
    'not "spenser"; did you mean "spencer"?',
  ],
  [
    'a missing key',
    edited((file) => delete file.analyses.wedge.section),
    'analyses.wedge.section: is missing',
  ],
  [
    'a vertex with one coordinate',
    edited((file) => file.sections.main.regions.ground.polygon[2].pop()),
    'sections.main.regions.ground.polygon[2]',
  ],
  [
    'a newer format',
    edited((file) => Object.assign(file, { format: 2, tunnels: {} })),
    'format: the file is in the newer format 2',
  ],
  ['no format', '{"title": "Wedge"}', 'format: is missing'],
  ['broken JSON', '{\n  "format": 1\n  "title": "Wedge"\n}', 'at line 3, column 3, a comma was expected'],
  ['a file cut short', JSON.stringify(wedgeProject()).slice(0, -2), 'a closing } is missing'],
  ['a repeated key', '{"format": 1, "title": "A", "title": "B"}', 'title: is given a second time'],
  [
    'a number too large to hold',
    '{"format": 1, "waterUnitWeight": 1e999}',
    'waterUnitWeight: must be a number, not Infinity',
  ],
  ['a list', '[]', 'must be a JSON object'],
  ['nothing', ' \n', 'is empty'],
  ['endless nesting', '['.repeat(100_000), 'nested more than 16 deep'],
  [
    'the key __proto__',
    '{"format": 1, "materials": {"__proto__": {}}}',
    'materials.__proto__: is not allowed',
  ],
  [
    'a legacy code page',
    Buffer.from('{"format": 1,\n"title": "Böschung"}', 'latin1'),
    'Line 2 is not valid UTF-8',
  ],
];

/** The ways in which editors and shells save text. */
export const ENCODINGS: [string, (text: string) => Uint8Array][] = [
  ['UTF-8 with a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
  [
    'UTF-16 with a byte-order mark',
    (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  ],
  ['big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', (text) => Buffer.from(text, 'utf16le')],
];
