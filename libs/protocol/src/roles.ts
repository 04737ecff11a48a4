/** From the most rights to the fewest. */
export const ROLES = ['owner', 'editor', 'reviewer', 'viewer'] as const;

export type Role = (typeof ROLES)[number];

export function hasRole(role: Role, least: Role): boolean {
  return ROLES.indexOf(role) <= ROLES.indexOf(least);
}
