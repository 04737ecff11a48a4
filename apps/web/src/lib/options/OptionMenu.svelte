<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { historyApi } from '$lib/api/history-api.ts';
  import { messageOf } from '$lib/api/request.ts';
  import { getDesk } from '$lib/history/desk.svelte.ts';
  import type { MenuItem } from '$lib/ui/menu-item.ts';
  import Menu from '$lib/ui/Menu.svelte';
  import { toasts } from '$lib/ui/toasts.svelte.ts';
  import { type DesignOption, hasRole } from '@berm/protocol';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import GitBranch from '@lucide/svelte/icons/git-branch';

  const desk = getDesk();
  const { editor } = desk;
  const { record, projectId } = editor;
  const name = $derived(record.summary?.option?.name ?? 'Main design');
  const current = $derived(record.options.find(({ id }) => id === projectId));

  function items(): MenuItem[] {
    const entry = (id: string, label: string): MenuItem => ({
      label,
      checked: id === projectId,
      run: () => void goto(resolve('/projects/[id]', { id })),
    });
    const closed = record.options.filter((option) => option.closed);
    return [
      entry(record.mainId, 'Main design'),
      ...record.options.filter((option) => !option.closed).map(({ id, name }) => entry(id, name)),
      ...(closed.length > 0 ? [{ heading: 'Closed' }, ...closed.map(({ id, name }) => entry(id, name))] : []),
      'separator',
      ...(current ? actionsOn(current) : actionsOnMain()),
    ];
  }

  function actionsOnMain(): MenuItem[] {
    const other = record.options.findLast((option) => !option.closed);
    const compare = (): void =>
      void (desk.dialog = { kind: 'compare', from: { projectId }, to: { projectId: other!.id } });
    return [
      {
        label: 'New option…',
        disabled: !editor.may('editor'),
        run: () => (desk.dialog = { kind: 'branch' }),
      },
      { label: 'Compare with an option…', disabled: !other, run: compare },
    ];
  }

  function actionsOn(option: DesignOption): MenuItem[] {
    const disabled = !hasRole(editor.role, 'editor');
    const toggle = (): void =>
      void historyApi
        .updateOption(record.mainId, option.id, { closed: !option.closed })
        .catch((failure: unknown) => toasts.show(messageOf(failure), { tone: 'error' }));
    return [
      {
        label: 'Compare with the main design…',
        run: () => desk.compareWithLive({ projectId: record.mainId }),
      },
      {
        label: 'Merge into the main design…',
        disabled,
        run: () => (desk.dialog = { kind: 'merge', option }),
      },
      { label: 'Rename…', disabled, run: () => (desk.dialog = { kind: 'rename-option', option }) },
      { label: option.closed ? 'Reopen this option' : 'Close this option', disabled, run: toggle },
    ];
  }
</script>

<!-- An option hears nothing of its sisters, so the list is read again on the way to it. -->
<span
  class="options"
  class:option={record.summary?.option}
  role="presentation"
  onpointerenter={() => record.readOptions()}
  onfocusin={() => record.readOptions()}
>
  <Menu label="Design options: {name}" class="button quiet" align="start" {items}>
    <GitBranch size={14} /><span class="name">{name}</span><ChevronDown size={12} />
  </Menu>
</span>

<style>
  .options {
    display: flex;
    min-width: 0;
  }
  .options :global(.button) {
    max-width: 200px;
    padding-inline: var(--space-2);
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
  .option :global(.button) {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .name {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  @media (width < 1100px) {
    .options:not(.option) .name {
      display: none;
    }
  }
</style>
