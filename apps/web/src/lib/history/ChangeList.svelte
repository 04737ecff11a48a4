<script lang="ts">
  import type { Change, ProjectFile } from '@berm/project';
  import { describeChanges } from './describe-change.ts';

  const {
    file,
    changes,
    most = Infinity,
  }: { file: ProjectFile; changes: readonly Change[]; most?: number } = $props();

  let showsAll = $state(false);
  const words = $derived(describeChanges(file, changes));
  const limit = $derived(showsAll || words.length <= most + 1 ? Infinity : most);
</script>

<ul>
  {#each words.slice(0, limit) as { subject, text }, index (index)}
    <li><span>{subject}:</span> {text}</li>
  {/each}
  {#if words.length > limit}
    <li>
      <button type="button" class="link" onclick={() => (showsAll = true)}>
        {words.length - limit} more changes
      </button>
    </li>
  {/if}
</ul>

<style>
  ul {
    display: grid;
    gap: 2px;
    margin: 0;
    padding: 0;
    list-style: none;
    overflow-wrap: anywhere;
  }
  span {
    font-weight: 500;
  }
</style>
