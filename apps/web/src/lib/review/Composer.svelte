<script lang="ts">
  import { Attempt } from '$lib/api/attempt.svelte.ts';
  import type { NewComment } from '$lib/api/history-api.ts';
  import { getDesk } from '$lib/history/desk.svelte.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import { TEXT_LIMITS } from '@berm/protocol';
  import { onMount } from 'svelte';
  import { mentionedIn } from './mentions.ts';

  interface Props {
    /** The thread that it replies to, or '' for a new one. */
    threadId: string;
    onsend: (comment: NewComment) => Promise<unknown>;
    oncancel: () => void;
  }

  const { threadId, onsend, oncancel }: Props = $props();

  const { editor, unsent } = getDesk();
  const attempt = new Attempt();
  let box = $state<HTMLTextAreaElement>();

  const text = $derived(unsent[threadId] ?? '');
  /** The start of a name that is being typed after an @. */
  const typed = $derived(/(?:^|\s)@([^@\n]*)$/.exec(text)?.[1]);
  const offered = $derived(
    editor.record.members.filter(
      ({ id, name }) =>
        id !== editor.me.id && typed !== undefined && name.toLowerCase().startsWith(typed.toLowerCase()),
    ),
  );

  onMount(() => box?.focus());

  function complete(name: string): void {
    unsent[threadId] = `${text.slice(0, text.length - typed!.length)}${name} `;
    box?.focus();
  }

  async function send(): Promise<void> {
    await onsend({ text, mentions: mentionedIn(text, editor.record.members) });
    close();
  }

  function close(): void {
    delete unsent[threadId];
    oncancel();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) box?.form?.requestSubmit();
  }
</script>

<form onsubmit={attempt.submits(send)}>
  <textarea
    bind:this={box}
    bind:value={() => text, (value) => (unsent[threadId] = value)}
    aria-label={threadId ? 'Reply' : 'Comment'}
    placeholder="Type @ to tell someone"
    rows="3"
    maxlength={TEXT_LIMITS.comment}
    {onkeydown}></textarea>
  {#if offered.length > 0}
    <div class="row names">
      {#each offered.slice(0, 6) as { id, name } (id)}<button
          type="button"
          class="link"
          onclick={() => complete(name)}
        >
          @{name}
        </button>{/each}
    </div>
  {/if}
  {#if attempt.fault}<Alert>{attempt.fault}</Alert>{/if}
  <div class="row">
    <button type="button" class="button quiet" onclick={close}>Cancel</button>
    <button class="button primary" disabled={text.trim() === ''} title="Ctrl+Enter">Send</button>
  </div>
</form>

<style>
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    justify-content: flex-end;
    gap: var(--space-1) var(--space-2);
  }
  .names {
    justify-content: flex-start;
  }
</style>
