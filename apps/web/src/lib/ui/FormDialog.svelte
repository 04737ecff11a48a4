<script lang="ts">
  import { Attempt } from '$lib/api/attempt.svelte.ts';
  import type { Snippet } from 'svelte';
  import Alert from './Alert.svelte';
  import Dialog from './Dialog.svelte';

  interface Props {
    title: string;
    description?: string;
    size?: 'narrow' | 'wide' | 'full';
    action: string;
    /** What the button says while it waits. */
    waiting?: string;
    disabled?: boolean;
    /** The dialog closes once this succeeds. If it fails, it says why and keeps what was typed. */
    onsubmit: () => Promise<unknown>;
    onclose: () => void;
    children?: Snippet;
  }

  const {
    title,
    description,
    size,
    action,
    waiting = action,
    disabled,
    onsubmit,
    onclose,
    children,
  }: Props = $props();

  const id = $props.id();
  const attempt = new Attempt();
</script>

<Dialog bind:open={() => true, onclose} {title} {description} {size}>
  <form {id} onsubmit={attempt.submits(() => onsubmit().then(onclose))}>
    {@render children?.()}
    {#if attempt.fault}<Alert>{attempt.fault}</Alert>{/if}
  </form>
  {#snippet footer()}
    <button class="button quiet" onclick={onclose}>Cancel</button>
    <button class="button primary" form={id} {disabled}>{attempt.busy ? waiting : action}</button>
  {/snippet}
</Dialog>

<style>
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
  }
</style>
