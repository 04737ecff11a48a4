<script lang="ts">
  import { Attempt } from '$lib/api/attempt.svelte.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import type { ProjectFile } from '@berm/project';
  import type { Snippet } from 'svelte';
  import LayerTable from './LayerTable.svelte';
  import SectionSketch from './SectionSketch.svelte';
  import type { LayerBrief } from './slope-from-brief.ts';
  import { startProject } from './start-project.ts';

  interface Props {
    /** The project that the answers give. */
    file: ProjectFile;
    title: string;
    /** Such as "slope". */
    subject: string;
    levels: readonly number[];
    layers: LayerBrief[];
    /** False where the questions ask for the one soil themselves. */
    asksForLayers?: boolean;
    /** The questions, in elements of the class `group`. */
    children: Snippet;
  }

  let {
    file,
    title = $bindable(),
    subject,
    levels,
    layers = $bindable(),
    asksForLayers = true,
    children,
  }: Props = $props();

  const id = $props.id();
  const attempt = new Attempt();
  let wizard = $state<HTMLElement>();

  function create(): void {
    const refused = wizard?.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (refused) refused.focus();
    else void attempt.runOnce(() => startProject(file));
  }
</script>

<div class="wizard" bind:this={wizard}>
  <div class="questions">
    <div class="group">
      <label class="whole" for={id}>Title</label>
      <input class="whole" {id} placeholder="New {subject}" maxlength="200" bind:value={title} />
    </div>
    {@render children()}
  </div>
  <div class="ground">
    <div class="preview"><SectionSketch {file} label="The {subject}, to scale" {levels} /></div>
    {#if asksForLayers}
      <LayerTable bind:layers colours={Object.values(file.materials ?? {}).map(({ color }) => color)} />
    {/if}
  </div>
  <div class="foot">
    {#if attempt.fault}<Alert>{attempt.fault}</Alert>{:else}<p class="muted">
        All of this can be changed afterwards.
      </p>{/if}
    <button class="button primary" onclick={create}>Create the project</button>
  </div>
</div>

<style>
  .wizard {
    display: grid;
    grid-template-columns: 300px minmax(0, 1fr);
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface);
  }
  .questions {
    border-right: 1px solid var(--border);
  }
  .questions :global(.group) {
    display: grid;
    grid-template-columns: 1fr 112px;
    align-items: baseline;
    gap: var(--space-1) var(--space-2);
    padding: var(--space-3) var(--space-4);
  }
  .questions :global(.group + .group) {
    border-top: 1px solid var(--border);
  }
  .questions :global(.group > label) {
    color: var(--text-muted);
  }
  .questions :global(.whole) {
    grid-column: 1 / -1;
  }
  .questions :global([type='checkbox']) {
    place-self: center end;
  }
  .preview {
    height: 320px;
    padding: var(--space-2);
    border-bottom: 1px solid var(--border);
    background: var(--paper);
  }
  .foot {
    display: flex;
    grid-column: 1 / -1;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-4);
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--border);
  }
  @media (width < 900px) {
    .wizard {
      grid-template-columns: minmax(0, 1fr);
    }
    .questions {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(300px, 1fr));
      align-items: start;
      order: 1;
      border-top: 1px solid var(--border);
      border-right: 0;
    }
    .questions :global(.group + .group) {
      border-top: 0;
    }
    .questions :global(.group:first-child) {
      grid-column: 1 / -1;
    }
    .questions :global(.group:nth-child(2)) {
      grid-row: span 3;
    }
    .foot {
      order: 2;
    }
    .preview {
      height: 220px;
    }
  }
</style>
