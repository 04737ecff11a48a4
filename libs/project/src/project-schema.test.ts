import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { arbitraryProject, SEEDED } from '../../../tests/support/arbitrary-project.ts';
import { wedgeProject } from '../../../tests/support/wedge.ts';
import { isEqual, publishedJsonSchema } from './index.ts';

const published = JSON.parse(
  readFileSync(new URL('../../../docs/project.schema.json', import.meta.url), 'utf8'),
);

test('docs/project.schema.json is current', () => {
  const current = JSON.parse(JSON.stringify(publishedJsonSchema()));
  expect(isEqual(published, current), 'Run "npm run schema".').toBe(true);
});

test('the published schema takes valid files, and refuses a wrong value or key', () => {
  const schema = z.fromJSONSchema(published);
  const property = fc.property(arbitraryProject, (file) => schema.safeParse(file).success);
  fc.assert(property, SEEDED);
  expect(schema.safeParse(wedgeProject({ unitWeight: -1 })).success).toBe(false);
  expect(schema.safeParse({ ...wedgeProject(), titel: 'Wedge' }).success).toBe(false);
});
