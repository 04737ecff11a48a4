<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { Dialog } from 'bits-ui';
  import type { Snippet } from 'svelte';

  interface Props {
    open: boolean;
    title: string;
    description?: string;
    size?: 'narrow' | 'wide' | 'full';
    children: Snippet;
    footer?: Snippet;
  }

  let { open = $bindable(), title, description, size = 'narrow', children, footer }: Props = $props();
</script>

<Dialog.Root bind:open>
  <Dialog.Portal>
    <Dialog.Overlay>
      {#snippet child({ props })}<div {...props} class="backdrop"></div>{/snippet}
    </Dialog.Overlay>
    <Dialog.Content>
      {#snippet child({ props })}
        <div {...props} class="dialog {size}">
          <div class="head">
            <Dialog.Title level={2} class="dialog-title">{title}</Dialog.Title>
            {#if description}<Dialog.Description class="muted">{description}</Dialog.Description>{/if}
          </div>
          <div class="body">{@render children()}</div>
          {#if footer}<div class="foot">{@render footer()}</div>{/if}
          <!-- Last, so that focus starts in the body. -->
          <Dialog.Close class="icon-button dialog-close" aria-label="Close"><X size={16} /></Dialog.Close>
        </div>
      {/snippet}
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>

<style>
  .backdrop {
    position: fixed;
    inset: 0;
    z-index: 50;
    background: var(--backdrop);
  }
  .dialog {
    position: fixed;
    top: 12vh;
    left: 50%;
    z-index: 50;
    display: flex;
    flex-direction: column;
    width: min(480px, 100vw - 32px);
    max-height: 80vh;
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    outline: none;
    background: var(--surface);
    box-shadow: var(--shadow-lg);
    translate: -50% 0;
  }
  .wide {
    width: min(680px, 100vw - 32px);
  }
  .full {
    width: min(1100px, 100vw - 32px);
  }
  .head {
    display: grid;
    gap: 2px;
    padding: var(--space-4) 48px 0 var(--space-4);
    overflow-wrap: anywhere;
  }
  .head :global(.dialog-title) {
    font-size: var(--text-lg);
    font-weight: 600;
  }
  .body {
    padding: var(--space-4);
    overflow: auto;
  }
  .foot {
    display: flex;
    align-items: center;
    justify-content: flex-end;
    gap: var(--space-2);
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--border);
  }
  .dialog :global(.dialog-close) {
    position: absolute;
    top: var(--space-3);
    right: var(--space-3);
  }
</style>
