import { InputError } from '@berm/project';
import type { Actor, Member } from '@berm/protocol';

/**
 * The people whom a list of ids in a request names.
 *
 * @throws InputError at `key`, for an id that is not one of `members`.
 */
export function chooseMembers(
  ids: readonly string[],
  members: readonly Member[],
  key: string,
  fault: string,
): Actor[] {
  return [...new Set(ids)].map((id) => {
    const member = members.find((each) => each.id === id);
    if (!member) throw InputError.at([key, ids.indexOf(id)], fault);
    return { id, name: member.name };
  });
}
