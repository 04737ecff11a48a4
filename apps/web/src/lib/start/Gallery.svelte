<script lang="ts">
  import { Attempt } from '$lib/api/attempt.svelte.ts';
  import { byFamily } from '$lib/names/kind-families.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import { EXAMPLES } from './examples.ts';
  import FigureSketch from './FigureSketch.svelte';
  import SectionSketch from './SectionSketch.svelte';
  import { startProject } from './start-project.ts';

  const FAMILIES = byFamily(EXAMPLES, ({ analyses = {} }) => Object.values(analyses)[0]?.kind ?? 'slope');

  const attempt = new Attempt();
  const id = $props.id();
</script>

<section aria-labelledby={id}>
  <div>
    <h2 {id}>Start from an example</h2>
    <p class="muted">You get a copy of your own.</p>
  </div>
  {#if attempt.fault}<Alert>{attempt.fault}</Alert>{/if}
  {#each FAMILIES as { heading, members } (heading)}
    <h3>{heading}</h3>
    <div class="cards">
      {#each members as file (file)}
        {@const index = EXAMPLES.indexOf(file)}
        <div class="card">
          <div class="picture">
            {#if file.sections}<SectionSketch {file} label="" />{:else}<FigureSketch {file} />{/if}
          </div>
          <button
            aria-describedby="{id}-{index}"
            title={file.notes}
            onclick={() => attempt.runOnce(() => startProject(file))}
          >
            {file.title}
          </button>
          <p id="{id}-{index}" class="notes muted">{file.notes}</p>
        </div>
      {/each}
    </div>
  {/each}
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
  h3 {
    margin-top: var(--space-2);
  }
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(230px, 1fr));
    gap: var(--space-4);
  }
  .card {
    position: relative;
    padding-bottom: var(--space-3);
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface);
  }
  .card:hover {
    border-color: var(--border-strong);
    box-shadow: var(--shadow);
  }
  .picture {
    width: 100%;
    height: 124px;
    border-bottom: 1px solid var(--border);
    background: var(--paper);
  }
  /* The whole card is the button. */
  button::after {
    position: absolute;
    inset: 0;
    border-radius: inherit;
    content: '';
  }
  button:focus-visible {
    outline: none;
  }
  .card:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }
  button {
    padding: 10px var(--space-3) 2px;
    text-align: left;
    font-weight: 600;
  }
  .notes {
    padding: 0 var(--space-3);
    display: -webkit-box;
    overflow: hidden;
    font-size: var(--text-sm);
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }
</style>
