<script lang="ts">
  import { api } from '$lib/api/api.ts';
  import { Attempt } from '$lib/api/attempt.svelte.ts';
  import type { LiveEditor } from '$lib/live/live-editor.svelte.ts';
  import Banner from './Banner.svelte';

  const { editor }: { editor: LiveEditor } = $props();

  const attempt = new Attempt();
  const isClosed = $derived(
    editor.record.options.some(({ id, closed }) => closed && id === editor.projectId),
  );
</script>

<Banner>
  {isClosed ? 'This option is closed' : 'This project is archived'}, so it can be read but not changed.
  {attempt.fault ?? ''}
  {#snippet actions()}
    {#if editor.role === 'owner' && !isClosed}
      <button
        class="button"
        onclick={() => attempt.runOnce(() => api.updateProject(editor.record.mainId, { archived: false }))}
      >
        Restore the project
      </button>
    {/if}
  {/snippet}
</Banner>
