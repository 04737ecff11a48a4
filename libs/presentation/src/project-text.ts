import type { ProjectFile } from '@berm/project';

/** Text cannot match, since a line break inside a JSON string is escaped. */
const PAIR_ON_FOUR_LINES = /\[\n +([-+.\de]+),\n +([-+.\de]+)\n +\]/g;

/** A project file laid out for people, with each point on one line. */
export function projectText({ format, title, ...rest }: ProjectFile): string {
  return JSON.stringify({ format, title, ...rest }, undefined, 2).replace(PAIR_ON_FOUR_LINES, '[$1, $2]');
}
