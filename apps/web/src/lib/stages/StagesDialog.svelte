<script lang="ts">
  import { getEditor } from '$lib/live/editor.ts';
  import Dialog from '$lib/ui/Dialog.svelte';
  import { display } from '$lib/units/display.svelte.ts';
  import {
    describeStage,
    EMBEDDED_LIMITS,
    type EmbeddedDefinition,
    stagesOf,
    stageStates,
  } from '@berm/analyses';
  import { randomId } from '@berm/document';
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { addStageAfter, clearStages, moveStage, writeOutStages } from './stage-edits.ts';
  import StageForm from './StageForm.svelte';

  const { analysisId, wall, onclose }: { analysisId: string; wall: EmbeddedDefinition; onclose: () => void } =
    $props();

  const editor = getEditor();
  let chosenId = $state<string>();

  const path = $derived(['analyses', analysisId, 'stages']);
  const stages = $derived(stagesOf(wall));
  const states = $derived(stageStates(wall));
  const isAutomatic = $derived(stages[0]?.id === undefined);
  const selected = $derived((stages.find(({ id }) => id === chosenId) ?? stages[0])?.id);

  function add(): void {
    const id = randomId();
    editor.edit(addStageAfter(path, wall, selected, id));
    chosenId = id;
  }
</script>

<Dialog
  bind:open={() => true, onclose}
  title="Stages"
  description={isAutomatic
    ? 'They follow the levels of the supports, until you edit them.'
    : 'In a stage, supports go in and are stressed, then the ground, water and loads change, and supports come out last.'}
  size={isAutomatic ? 'narrow' : 'full'}
>
  <div class:columns={!isAutomatic}>
    <ol aria-label="Stages">
      {#each stages as { id, stage }, index (id ?? index)}
        {@const words = describeStage(stage, wall, (metres) => display.format(metres, 'length', 2))}
        <li class:selected={id !== undefined && id === selected}>
          <div class="row">
            <button
              class="words"
              disabled={isAutomatic}
              aria-current={id === selected}
              onclick={() => (chosenId = id)}
            >
              <strong>{index + 1}</strong>{stage.name ? `${stage.name}: ${words}` : words}
            </button>
            {#if id !== undefined && editor.canEdit}
              <button
                class="icon-button"
                aria-label="Move stage {index + 1} up"
                disabled={index === 0}
                onclick={() => editor.edit(moveStage(path, wall, id, -1))}
              >
                <ArrowUp size={14} />
              </button>
              <button
                class="icon-button"
                aria-label="Move stage {index + 1} down"
                disabled={index === stages.length - 1}
                onclick={() => editor.edit(moveStage(path, wall, id, 1))}
              >
                <ArrowDown size={14} />
              </button>
              <button
                class="icon-button"
                aria-label="Delete stage {index + 1}"
                onclick={() => editor.set([...path, id], undefined)}
              >
                <Trash size={14} />
              </button>
            {/if}
          </div>
          {#each states[index]?.messages ?? [] as { severity, text }, at (at)}<p class={severity}>
              {text}
            </p>{/each}
        </li>
      {/each}
    </ol>
    {#if selected !== undefined}
      {#key selected}<StageForm path={[...path, selected]} {wall} stage={wall.stages![selected]!} />{/key}
    {/if}
  </div>
  {#snippet footer()}
    {#if editor.canEdit && isAutomatic}
      <button class="button" onclick={() => editor.edit(writeOutStages(path, wall))}>
        Edit these stages
      </button>
    {:else if editor.canEdit}
      <button class="button" onclick={() => editor.edit(clearStages(path, wall))}>
        Follow the supports again
      </button>
      <button class="button" disabled={stages.length >= EMBEDDED_LIMITS.stages} onclick={add}>
        Add a stage
      </button>
    {/if}
    <button class="button primary" onclick={onclose}>Done</button>
  {/snippet}
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(320px, 1fr));
    align-items: start;
    gap: var(--space-4);
  }
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    padding: 2px var(--space-2);
    border-radius: var(--radius);
  }
  .selected {
    background: var(--accent-soft);
  }
  .row {
    display: flex;
    align-items: center;
  }
  .words {
    display: flex;
    flex: 1;
    gap: var(--space-3);
    padding: 6px 0;
    border: 0;
    background: none;
    color: var(--text);
    font: inherit;
    text-align: left;
    overflow-wrap: anywhere;
  }
  p {
    padding: 0 0 var(--space-1) var(--space-5);
    font-size: var(--text-sm);
  }
  .error {
    color: var(--fail);
  }
  .warning {
    color: var(--warn);
  }
</style>
