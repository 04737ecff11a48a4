import { InputError } from '@berm/project';
import { type Finding, verifyArchive, verifyStorage } from '@berm/server/administration';
import { createReadStream, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { countOf } from './count-of.ts';
import { storageOf } from './data-commands.ts';
import { ExitCode } from './exit-code.ts';
import { printLines } from './terminal.ts';

/** Gives the exit code. */
export async function verify(
  target: string | undefined,
  { data, solve = false }: { data?: string; solve?: boolean },
): Promise<number> {
  if (target !== undefined && data !== undefined)
    throw InputError.at([], 'Give an archive or --data, not both.');
  const found = target === undefined ? undefined : statSync(target, { throwIfNoEntry: false });
  if (target !== undefined && !found) throw InputError.at([], `There is no file ${target}.`);
  const findings =
    target === undefined || found?.isDirectory()
      ? verifyStorage(target === undefined ? storageOf({ data }) : { dataFolder: resolve(target) }, solve)
      : [await verifyArchive(target, createReadStream(target), solve)];

  let checked = 0;
  let faulty = 0;
  for await (const finding of findings) {
    checked++;
    if (finding.faults.length > 0) faulty++;
    await printLines(linesOf(finding, solve));
  }
  await printLines([
    `${countOf(checked, 'project')} checked: ${faulty === 0 ? 'all sound' : `${faulty} at fault`}.`,
  ]);
  return faulty === 0 ? ExitCode.ok : ExitCode.failed;
}

function linesOf({ project, faults, summary }: Finding, hasSolved: boolean): string[] {
  if (!summary || faults.length > 0) return faults.map((fault) => `FAULT  ${project}: ${fault}.`);
  const { events, options, head, revisions } = summary;
  const counts = [
    countOf(events, 'event'),
    countOf(options, 'option'),
    countOf(revisions.length, 'revision'),
  ];
  return [
    `ok     ${project}: ${counts.join(', ')}${hasSolved ? ' solved again with the same results' : ''}`,
    `         ${head}  the last event`,
    ...revisions.map(({ name, hash }) => `         ${hash}  revision ${name}`),
  ];
}
