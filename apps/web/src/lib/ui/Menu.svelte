<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { DropdownMenu } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import type { MenuAction, MenuItem } from './menu-item.ts';

  interface Props {
    /** The name of the button that opens it. */
    label: string;
    /** A function is called only while the menu is open. */
    items: readonly MenuItem[] | (() => readonly MenuItem[]);
    class?: string;
    align?: 'start' | 'end';
    /** Beside its button, a long menu has the whole height of the window. */
    side?: 'bottom' | 'right';
    children: Snippet;
  }

  const {
    label,
    items,
    class: className = 'icon-button',
    align = 'end',
    side = 'bottom',
    children,
  }: Props = $props();

  let trigger = $state<HTMLElement | null>(null);
  /** A page holds dozens of menus, and each one's content is costly to set up. */
  let hasOpened = $state(false);
  let chosen: MenuAction | undefined;

  /** An action runs once the menu has given focus back, so that it may take focus itself. */
  function finish(event: Event): void {
    const action = chosen;
    if (!action) return;
    chosen = undefined;
    event.preventDefault();
    queueMicrotask(() => {
      trigger?.focus();
      action.run();
    });
  }
</script>

<DropdownMenu.Root onOpenChange={() => (hasOpened = true)}>
  <DropdownMenu.Trigger bind:ref={trigger} class={className} aria-label={label} title={label}>
    {@render children()}
  </DropdownMenu.Trigger>
  {#if hasOpened}<DropdownMenu.Portal>
      <DropdownMenu.Content
        class="berm-menu"
        aria-label={label}
        {align}
        {side}
        sideOffset={4}
        collisionPadding={8}
        preventScroll={false}
        onCloseAutoFocus={finish}
      >
        {#each typeof items === 'function' ? items() : items as item, index (index)}
          {#if item === 'separator'}
            <DropdownMenu.Separator class="separator" />
          {:else if 'heading' in item}
            <div class="heading" role="presentation">{item.heading}</div>
          {:else}
            <DropdownMenu.Item disabled={item.disabled} onSelect={() => (chosen = item)}>
              {#snippet child({ props })}
                <div
                  {...props}
                  {...item.checked !== undefined && { role: 'menuitemradio', 'aria-checked': item.checked }}
                  class="item"
                  class:danger={item.danger}
                >
                  {#if item.icon}<item.icon size={14} />{/if}
                  <span>{item.label}</span>
                  {#if item.checked}<Check size={14} />{/if}
                </div>
              {/snippet}
            </DropdownMenu.Item>
          {/if}
        {/each}
      </DropdownMenu.Content>
    </DropdownMenu.Portal>{/if}
</DropdownMenu.Root>

<style>
  :global(.berm-menu) {
    z-index: 60;
    min-width: 184px;
    max-width: 320px;
    max-height: var(--bits-floating-available-height);
    padding: var(--space-1);
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    outline: none;
    background: var(--surface-raised);
    box-shadow: var(--shadow-lg);
  }
  :global(.berm-menu .separator) {
    height: 1px;
    margin: var(--space-1) calc(-1 * var(--space-1));
    background: var(--border);
  }
  .heading {
    padding: var(--space-1) var(--space-2) 2px;
    overflow: hidden;
    color: var(--text-muted);
    font-size: var(--text-xs);
    font-weight: 500;
    text-overflow: ellipsis;
  }
  .item + .heading {
    margin-top: 2px;
    border-top: 1px solid var(--border);
  }
  .item {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    min-height: var(--control);
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    outline: none;
    cursor: pointer;
  }
  .item span {
    flex: 1;
  }
  .item[data-highlighted] {
    background: var(--accent-soft);
  }
  .item[data-disabled] {
    cursor: default;
    opacity: 0.45;
  }
  .danger {
    color: var(--fail);
  }
</style>
