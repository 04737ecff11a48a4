<script lang="ts">
  import { queryUrl } from '$lib/api/history-api.ts';
  import { requestFile } from '$lib/api/request.ts';
  import { getDesk } from '$lib/history/desk.svelte.ts';
  import FormDialog from '$lib/ui/FormDialog.svelte';
  import { saveFile } from '$lib/ui/save-file.ts';
  import { display } from '$lib/units/display.svelte.ts';
  import { CHAPTERS, labelOf, PAPERS, type ReportFormat } from '@berm/presentation';
  import { modelHash } from '@berm/project';
  import type { Revision } from '@berm/protocol';
  import { UNIT_SYSTEMS } from '@berm/units';
  import { onDestroy, untrack } from 'svelte';
  import LogoChooser from './LogoChooser.svelte';

  const SHOWN = '';

  const { revision: given, onclose }: { revision?: Revision; onclose: () => void } = $props();

  const { editor } = getDesk();
  const { record, pastSeq } = editor;
  const closed = new AbortController();
  const hash = modelHash(editor.file);

  /** The revision that is asked for or open; or else an approved one of the very model on the screen. */
  let revisionId = $state(
    untrack(() => given?.id) ??
      editor.past.wanted?.revisionId ??
      record.revisions.find((each) => each.status === 'approved' && each.modelHash === hash)?.id ??
      SHOWN,
  );
  let format = $state<ReportFormat>('pdf');
  let units = $state(display.system);
  let paper = $state(display.system === 'us' ? 'letter' : 'a4');
  let chapters = $state(Object.keys(CHAPTERS));

  const revision = $derived(record.revisions.find(({ id }) => id === revisionId));
  const isLive = $derived(!revision && pastSeq === undefined);
  /** Otherwise the report would lack edits that are on the screen. */
  const isUnsaved = $derived(isLive && editor.saveState !== 'saved');
  const states = $derived([
    [SHOWN, pastSeq === undefined ? 'The live model' : `The model at event ${pastSeq}`],
    ...record.revisions.map(({ id, name, status }) => [
      id,
      `Revision ${name}${status === 'approved' ? ', approved' : ''}`,
    ]),
  ]);

  onDestroy(() => closed.abort());

  async function make(): Promise<void> {
    const query = {
      format,
      units,
      paper,
      chapters: chapters.join(),
      revision: revision?.id,
      at: revision ? undefined : pastSeq,
    };
    const content = await requestFile(queryUrl(editor.projectId, 'report', query), closed.signal);
    saveFile(`${labelOf(editor.file, [])} ${revision?.name ?? 'draft'}.${format}`, content);
  }
</script>

{#snippet options(pairs: string[][])}
  {#each pairs as [value, title] (value)}<option {value}>{title}</option>{/each}
{/snippet}

<FormDialog
  title="Calculation report"
  description={revision?.status === 'approved'
    ? 'Every page carries the revision, its hash and its approval.'
    : 'This state is not approved, so every page is marked as a draft.'}
  action={isUnsaved ? 'Waiting for your edits to be saved' : 'Download'}
  waiting="Making the report…"
  disabled={isUnsaved}
  onsubmit={make}
  {onclose}
>
  <div class="fields">
    <label class="wide">Of<select bind:value={revisionId}>{@render options(states)}</select></label>
    <label>
      Format<select bind:value={format}>
        {@render options([
          ['pdf', 'PDF'],
          ['docx', 'Word, to edit'],
        ])}
      </select>
    </label>
    <label>Units<select bind:value={units}>{@render options(Object.entries(UNIT_SYSTEMS))}</select></label>
    <label>Paper<select bind:value={paper}>{@render options(Object.entries(PAPERS))}</select></label>
  </div>
  <div role="group" aria-label="Chapters">
    {#each Object.entries(CHAPTERS) as [value, title] (value)}
      <label class="chapter"><input type="checkbox" {value} bind:group={chapters} />{title}</label>
    {/each}
  </div>
  {#if isLive && editor.canEdit}<LogoChooser />{/if}
</FormDialog>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: var(--space-2);
  }
  .fields label {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 2px;
  }
  .wide {
    grid-column: 1 / -1;
  }
  .chapter {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    min-height: 24px;
  }
</style>
