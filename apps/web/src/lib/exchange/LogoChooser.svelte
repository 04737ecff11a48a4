<script lang="ts">
  import { api } from '$lib/api/api.ts';
  import { Attempt } from '$lib/api/attempt.svelte.ts';
  import { aspectOf } from '$lib/canvas/background-image.ts';
  import { getEditor } from '$lib/live/editor.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import { randomId } from '@berm/document';
  import { entityOf, LIMITS } from '@berm/fields';

  const TYPES = ['image/png', 'image/jpeg'];

  const editor = getEditor();
  const attempt = new Attempt();
  let input = $state<HTMLInputElement>();

  const { company, logo: logoId } = $derived(editor.project.titleBlock ?? {});
  const logo = $derived(entityOf(editor.project.attachments, logoId ?? ''));

  async function store(file: File): Promise<void> {
    if (!TYPES.includes(file.type)) throw new Error('A logo must be a PNG or JPEG picture.');
    await aspectOf(file);
    const value = {
      name: file.name.slice(0, LIMITS.nameLength),
      ...(await api.uploadAttachment(editor.projectId, file)),
    };
    const id = randomId();
    editor.edit([
      { path: ['attachments', id], value },
      { path: ['titleBlock', 'logo'], value: id },
    ]);
  }

  function choose({ currentTarget }: Event & { currentTarget: HTMLInputElement }): void {
    const file = currentTarget.files?.[0];
    if (file) void attempt.run(() => store(file));
    currentTarget.value = '';
  }
</script>

<p>
  <span class="muted">
    {company ? `By ${company}` : 'No company is named'}, with {logo
      ? `the logo ${logo.name ?? ''}`
      : 'no logo'}. The title block is under Project and design code.
  </span>
  <button type="button" class="button" onclick={() => input?.click()}>
    {logo ? 'Change the logo' : 'Add a logo'}
  </button>
  <input type="file" accept={TYPES.join()} hidden bind:this={input} onchange={choose} />
</p>
{#if attempt.fault}<Alert>{attempt.fault}</Alert>{/if}

<style>
  p {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: var(--space-3);
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
  }
</style>
