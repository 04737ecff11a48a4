<script lang="ts">
  import { api } from '$lib/api/api.ts';
  import { Attempt } from '$lib/api/attempt.svelte.ts';
  import { type Edit, getEditor } from '$lib/live/editor.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import { randomId } from '@berm/document';
  import { LIMITS, type Path } from '@berm/fields';
  import Upload from '@lucide/svelte/icons/upload';

  /** Stores accelerograms as attachments, and adds each to an analysis as a record. Its result says how they read. */
  const { path }: { path: Path } = $props();

  const editor = getEditor();
  const attempt = new Attempt();
  let input = $state<HTMLInputElement>();

  async function store(files: readonly File[]): Promise<void> {
    const edits: Edit[] = [];
    for (const file of files) {
      const stored = await api.uploadAttachment(editor.projectId, new Blob([file], { type: 'text/plain' }));
      const attachment = randomId();
      edits.push(
        {
          path: ['attachments', attachment],
          value: { name: file.name.slice(0, LIMITS.nameLength), ...stored },
        },
        {
          path: [...path, 'records', `${Date.now().toString(36)}${attachment}`],
          value: { kind: 'file', attachment },
        },
      );
    }
    const [fault] = editor.edit(edits);
    if (fault) throw new Error(`They could not be added: ${fault.message}.`);
  }

  function choose({ currentTarget }: Event & { currentTarget: HTMLInputElement }): void {
    const files = [...(currentTarget.files ?? [])];
    if (files.length > 0) void attempt.run(() => store(files));
    currentTarget.value = '';
  }
</script>

<div>
  <button class="button" onclick={() => input?.click()}><Upload size={12} />Add accelerograms…</button>
  <input type="file" multiple hidden aria-label="Accelerograms" bind:this={input} onchange={choose} />
  {#if attempt.fault}<Alert>{attempt.fault}</Alert>{/if}
</div>

<style>
  div {
    display: grid;
    gap: var(--space-1);
    padding: var(--space-2) var(--space-3) 0;
  }
  button {
    border-color: var(--border);
  }
</style>
