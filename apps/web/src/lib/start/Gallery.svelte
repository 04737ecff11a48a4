<script lang="ts">
  import { Attempt } from '$lib/api/attempt.svelte.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import { EXAMPLES } from './examples.ts';
  import SectionSketch from './SectionSketch.svelte';
  import { startProject } from './start-project.ts';

  const attempt = new Attempt();
  const id = $props.id();
</script>

<section aria-labelledby={id}>
  <div>
    <h2 {id}>Start from an example</h2>
    <p class="muted">You get a copy of your own.</p>
  </div>
  {#if attempt.fault}<Alert>{attempt.fault}</Alert>{/if}
  <div class="cards">
    {#each EXAMPLES as file, index (index)}
      <button
        aria-labelledby="{id}-{index}"
        aria-describedby="{id}-{index}-notes"
        onclick={() => attempt.runOnce(() => startProject(file))}
      >
        <div class="picture"><SectionSketch {file} label="" /></div>
        <span id="{id}-{index}" class="title">{file.title}</span>
        <span id="{id}-{index}-notes" class="notes muted" title={file.notes}>{file.notes}</span>
      </button>
    {/each}
  </div>
</section>

<style>
  section {
    display: grid;
    gap: var(--space-3);
    margin-top: var(--space-4);
  }
  h2 {
    font-size: var(--text-lg);
  }
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(230px, 1fr));
    gap: var(--space-4);
  }
  button {
    display: flex;
    flex-direction: column;
    padding-bottom: var(--space-3);
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface);
    text-align: left;
  }
  button:hover {
    border-color: var(--border-strong);
    box-shadow: var(--shadow);
  }
  .picture {
    width: 100%;
    height: 124px;
    border-bottom: 1px solid var(--border);
    background: var(--paper);
  }
  span {
    padding: 0 var(--space-3);
  }
  .title {
    margin: 10px 0 2px;
    font-weight: 600;
  }
  .notes {
    display: -webkit-box;
    overflow: hidden;
    font-size: var(--text-sm);
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }
</style>
