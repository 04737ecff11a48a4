import '../live/no-eval.ts';
import { randomId } from '@berm/document';
import {
  type ImportChoices,
  type ImportSource,
  type Proposal,
  proposeImport,
  readSource,
  refuseOversized,
} from '@berm/exchange';
import type { ProjectFile } from '@berm/project';

export interface ImportTask {
  readonly source: File;
  readonly choices: ImportChoices;
  readonly into: ProjectFile | undefined;
}

export type ImportAnswer = { readonly proposal: Proposal } | { readonly fault: string };

/** A thread serves one file, which it reads once. */
let reading: Promise<ImportSource> | undefined;

async function read(file: File): Promise<ImportSource> {
  refuseOversized(file.size);
  return readSource(new Uint8Array(await file.arrayBuffer()), file.name);
}

self.onmessage = ({ data: { source, choices, into } }: MessageEvent<ImportTask>) => {
  void (reading ??= read(source))
    .then((content): ImportAnswer => ({
      proposal: proposeImport(content, choices, { into, newId: randomId }),
    }))
    .catch((failure: Error): ImportAnswer => ({ fault: failure.message }))
    .then((answer) => self.postMessage(answer));
};
