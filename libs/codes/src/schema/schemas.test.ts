import { expect, it } from 'vitest';
import * as z from 'zod';
import {
  type ChosenCode,
  codeTitle,
  designCodeSchema,
  factorTable,
  loadCaseSchema,
  siteSchema,
  STANDARDS,
} from '../index.ts';

it.each([
  [
    'a material factor of 0',
    designCodeSchema,
    { kind: 'eurocode-7', overrides: { M2: { friction: 0 } } },
    'overrides.M2.friction',
  ],
  [
    'a permanent factor of 0',
    designCodeSchema,
    { kind: 'ntc-2018', overrides: { A1: { permanent: 0 } } },
    'overrides.A1.permanent',
  ],
  ['a set of another code', designCodeSchema, { kind: 'ntc-2018', overrides: { R4: {} } }, 'overrides'],
  ['an approach that the edition lacks', designCodeSchema, { kind: 'ntc-2018', approach: '1' }, ''],
  ['ψ above 1', loadCaseSchema, { kind: 'variable', psi0: 1.1 }, 'psi0'],
  ['a negative ag', siteSchema, { kind: 'eurocode-8', ag: -0.1 }, 'ag'],
])('refuses %s', (_what, schema: z.ZodType, value, path) => {
  expect(schema.safeParse(value).error?.issues.map((issue) => issue.path.join('.'))).toEqual([path]);
});

it('gives every field a title for its form', () => {
  const untitled = (node: any, path: string): string[] => [
    ...(node.title || 'const' in node ? [] : [path]),
    ...Object.entries(node.properties ?? {}).flatMap(([key, child]) => untitled(child, `${path}.${key}`)),
    ...(node.oneOf ?? node.anyOf ?? []).flatMap((option: any) => untitled(option, path)),
    ...(node.additionalProperties ? untitled(node.additionalProperties, `${path}.*`) : []),
  ];
  for (const schema of [designCodeSchema, loadCaseSchema, siteSchema]) {
    expect(untitled(z.toJSONSchema(schema, { io: 'input' }), '')).toEqual([]);
  }
});

it.each(Object.entries(STANDARDS))('lets every factor of %s be overridden', (kind, { sets }) => {
  const overrides = Object.fromEntries(
    Object.entries(sets).map(([id, { factors }]) => [
      id,
      Object.fromEntries(Object.keys(factors).map((key) => [key, 7])),
    ]),
  );
  const rows = factorTable(designCodeSchema.parse({ kind, overrides }) as ChosenCode);
  expect(new Set(rows.map(({ value, edited }) => `${value} ${edited}`))).toEqual(new Set(['7 true']));
});

it('calls a code edited only when a factor differs from the table', () => {
  const title = (friction: number) =>
    codeTitle(designCodeSchema.parse({ kind: 'eurocode-7', overrides: { M2: { friction } } }));
  expect(title(1.25)).toBe('Eurocode 7 and 8 (2004), DA1');
  expect(title(1.3)).toBe('Eurocode 7 and 8 (2004), DA1, edited');
});
