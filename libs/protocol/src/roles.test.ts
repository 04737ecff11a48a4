import { expect, test } from 'vitest';
import { hasRole, ROLES } from './roles.ts';

test.for([
  ['owner', ['owner']],
  ['editor', ['owner', 'editor']],
  ['reviewer', ['owner', 'editor', 'reviewer']],
  ['viewer', ['owner', 'editor', 'reviewer', 'viewer']],
] as const)('the rights of %s are held by %j', ([least, holders]) => {
  expect(ROLES.filter((role) => hasRole(role, least))).toEqual(holders);
});
