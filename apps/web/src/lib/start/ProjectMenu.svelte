<script lang="ts">
  import { goto, invalidateAll } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { api } from '$lib/api/api.ts';
  import { messageOf } from '$lib/api/request.ts';
  import type { MenuItem } from '$lib/ui/menu-item.ts';
  import Menu from '$lib/ui/Menu.svelte';
  import NameDialog from '$lib/ui/NameDialog.svelte';
  import { toasts } from '$lib/ui/toasts.svelte.ts';
  import { hasRole, type ProjectSummary } from '@berm/protocol';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';

  const { project }: { project: ProjectSummary } = $props();

  let asking = $state<'rename' | 'duplicate'>();
  const onclose = (): void => (asking = undefined);

  function items(): MenuItem[] {
    const { id, role, archived } = project;
    const toggle = (): void =>
      void api
        .updateProject(id, { archived: !archived })
        .then(invalidateAll)
        .catch((failure: unknown) => toasts.show(messageOf(failure), { tone: 'error' }));
    return [
      { label: 'Rename…', disabled: archived || !hasRole(role, 'editor'), run: () => (asking = 'rename') },
      { label: 'Duplicate…', run: () => (asking = 'duplicate') },
      { label: 'Audit log and export', run: () => void goto(resolve('/projects/[id]/audit', { id })) },
      'separator',
      { label: archived ? 'Restore from the archive' : 'Archive', disabled: role !== 'owner', run: toggle },
    ];
  }
</script>

<Menu label="Actions for {project.title}" {items}><Ellipsis size={14} /></Menu>

{#if asking === 'rename'}
  <NameDialog
    title="Rename the project"
    action="Rename"
    initial={project.title}
    onsubmit={(title) => api.updateProject(project.id, { title }).then(invalidateAll)}
    {onclose}
  />
{:else if asking === 'duplicate'}
  <NameDialog
    title="Duplicate the project"
    description="The copy is yours alone. It has today’s model, and none of the history, comments or options."
    action="Duplicate"
    initial="{project.title} (copy)"
    onsubmit={(title) => api.duplicateProject(project.id, title).then(invalidateAll)}
    {onclose}
  />
{/if}
