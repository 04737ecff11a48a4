<script lang="ts">
  import { beforeNavigate } from '$app/navigation';
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import X from '@lucide/svelte/icons/x';
  import { type Toast, toasts } from './toasts.svelte.ts';

  // An action belongs to the page that offered it.
  beforeNavigate(() => toasts.clear());

  function act(toast: Toast): void {
    toasts.dismiss(toast.id);
    toast.action?.run();
  }
</script>

<div class="toasts" aria-live="polite">
  {#each toasts.shown as toast (toast.id)}
    <div class="toast">
      {#if toast.tone === 'error'}<CircleAlert size={16} color="var(--fail)" />{/if}
      <p>{toast.text}</p>
      {#if toast.action}
        <button class="button" onclick={() => act(toast)}>{toast.action.label}</button>
      {/if}
      <button class="icon-button" aria-label="Dismiss" onclick={() => toasts.dismiss(toast.id)}>
        <X size={14} />
      </button>
    </div>
  {/each}
</div>

<style>
  .toasts {
    position: fixed;
    bottom: var(--space-4);
    left: 50%;
    z-index: 70;
    display: grid;
    justify-items: center;
    gap: var(--space-2);
    width: min(520px, 100vw - 32px);
    pointer-events: none;
    translate: -50% 0;
  }
  .toast {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: 6px 6px 6px var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface-raised);
    box-shadow: var(--shadow-lg);
    overflow-wrap: anywhere;
    pointer-events: auto;
  }
</style>
