<script lang="ts">
  import Alert from '$lib/ui/Alert.svelte';
  import FormDialog from '$lib/ui/FormDialog.svelte';
  import type { ImportChoices as Choices } from '@berm/exchange';
  import type { ProjectFile } from '@berm/project';
  import { onDestroy, untrack } from 'svelte';
  import ImportChoices from './ImportChoices.svelte';
  import { type Accepted, Importer } from './importer.svelte.ts';
  import ImportNotes from './ImportNotes.svelte';
  import ImportPreview from './ImportPreview.svelte';
  import SoilsPreview from './SoilsPreview.svelte';
  import SurveyPlan from './SurveyPlan.svelte';

  interface Props {
    source: File;
    /** Without one, a new project is made. */
    into?: ProjectFile;
    onconfirm: (accepted: Accepted) => Promise<unknown>;
    onclose: () => void;
  }

  const { source, into, onconfirm, onclose }: Props = $props();

  const importer = new Importer();
  let choices = $state.raw<Choices>({});

  const { proposal } = $derived(importer);
  const accepted = $derived(proposal && 'edits' in proposal.outcome ? proposal.outcome : undefined);
  const stop = $derived(proposal && 'fault' in proposal.outcome ? proposal.outcome : undefined);

  // A colleague's edit is followed too, so that what is confirmed fits the model as it then is.
  $effect(() => {
    const task = { source, choices, into };
    untrack(() => importer.propose(task));
  });
  onDestroy(() => importer.destroy());

  function choose(change: Choices): void {
    choices = { ...choices, ...change };
  }
</script>

<FormDialog
  title="Import {source.name}"
  description={into
    ? 'Nothing changes until you import it, and then it is one edit that can be undone.'
    : 'It becomes a new project.'}
  size={importer.fault ? 'narrow' : 'full'}
  action="Import"
  disabled={!accepted || importer.isBusy}
  onsubmit={() => onconfirm(accepted!)}
  {onclose}
>
  {#if importer.fault}
    <Alert>{importer.fault}</Alert>
  {:else if !proposal}
    <p class="muted waiting" role="status">Reading the file…</p>
  {:else}
    <div class="columns" aria-busy={importer.isBusy}>
      <div class="stack">
        {#if stop}<Alert>{stop.fault}</Alert>{/if}
        {#if proposal.content === 'survey' && proposal.settings.line}
          <SurveyPlan
            points={proposal.plan}
            line={proposal.settings.line}
            isChosen={choices.line !== undefined}
            onchoose={(line) => choose({ line })}
          />
        {/if}
        {#if proposal.content === 'soils'}
          {#if accepted}<SoilsPreview file={accepted.file} soils={proposal.soils} />{/if}
        {:else if proposal.content !== 'joints' && proposal.content !== 'surface' && (accepted || proposal.lines.length > 0)}
          <ImportPreview {proposal} />
        {/if}
        <ImportNotes notes={proposal.notes} />
      </div>
      <ImportChoices {proposal} {choices} {into} onchoose={choose} />
    </div>
  {/if}
</FormDialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: start;
    gap: var(--space-4);
  }
  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
  }
  .waiting {
    padding: 120px 0;
    text-align: center;
  }
  @media (width < 860px) {
    .columns {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
