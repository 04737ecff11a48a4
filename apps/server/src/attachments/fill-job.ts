import { emptyOutcome, error, type Result, withContents } from '@berm/analysis';
import { ANALYSIS_KINDS } from '@berm/analyses';
import type { Job } from '@berm/project';
import type { AttachmentRepository } from './attachment.repository.ts';

/** A job with the contents that it lacks, from its project's own attachments. If one is not there, its failure. */
export async function fillJob(
  { lacks = [], ...job }: Job,
  projectId: string,
  attachments: AttachmentRepository,
): Promise<Job | Result> {
  const contents = new Map<string, string>();
  for (const hash of lacks) {
    const found = await attachments.find(projectId, hash);
    if (found) contents.set(hash, Buffer.from(found.content).toString('base64'));
  }
  if (contents.size === lacks.length) return { ...job, input: withContents(job.input, contents) };
  const text = 'The project names an attachment whose content it was never sent. Add the file again.';
  const { engineVersion } = ANALYSIS_KINDS[job.kind];
  return {
    ...emptyOutcome('failed', [error('attachment-without-content', text)]),
    inputHash: job.inputHash,
    engineVersion,
  };
}
