import type { Editor } from '$lib/live/editor.ts';
import { runApart } from '$lib/live/local-solver.ts';
import { toasts } from '$lib/ui/toasts.svelte.ts';
import type { Proposal } from '@berm/analysis';
import { entityOf } from '@berm/fields';
import { messageText } from '@berm/presentation';
import { formatFieldError, type Project, proposalEdits } from '@berm/project';

/** How often a proposal is made again because the model changed meanwhile. */
const MOST_TRIES = 5;

/** Works out an analysis's proposal, applies it as one edit, and says what came of it. */
export async function applyAtOnce(editor: Editor, analysisId: string): Promise<void> {
  const refuse = (text: string): void => toasts.show(text, { tone: 'error' });
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const { project } = editor;
    if (!entityOf(project.analyses, analysisId) || !editor.canEdit) return;
    const proposal = await propose(project, analysisId);
    if (!proposal) return refuse('It could not be worked out. Reload the page, and try again.');
    if (editor.project !== project) continue;

    const fault = proposal.messages.find(({ severity }) => severity === 'error');
    if (fault) return refuse(messageText(editor.file, fault));
    const [refusal] = editor.edit(proposalEdits(project, analysisId, proposal));
    if (refusal) return refuse(formatFieldError(refusal));
    return toasts.show(proposal.messages.map((message) => messageText(editor.file, message)).join(' '));
  }
  refuse('The model kept changing, so nothing was placed. Try again in a moment.');
}

function propose(project: Project, analysisId: string): Promise<Proposal | undefined> {
  return new Promise((resolve) => {
    const stop = runApart({
      task: { kind: 'size', project, analysisId },
      done({ progress, proposal }) {
        if (progress !== undefined) return;
        stop();
        resolve(proposal);
      },
    });
  });
}
