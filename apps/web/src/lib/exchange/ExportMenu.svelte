<script lang="ts">
  import { messageOf } from '$lib/api/request.ts';
  import { getDesk } from '$lib/history/desk.svelte.ts';
  import type { MenuItem } from '$lib/ui/menu-item.ts';
  import Menu from '$lib/ui/Menu.svelte';
  import { toasts } from '$lib/ui/toasts.svelte.ts';
  import type { Table } from '@berm/analysis';
  import type { Subject } from '@berm/exchange';
  import FileDown from '@lucide/svelte/icons/file-down';

  const { label, figure, tables }: { label: string; figure?: () => Subject; tables?: () => Table[] } =
    $props();

  const { editor } = getDesk();

  /** The writers are large, and are fetched when first asked for. */
  function item(
    title: string,
    save: (exports: typeof import('./save-exports.ts')) => Promise<void>,
  ): MenuItem {
    const fail = (failure: unknown): void => void toasts.show(messageOf(failure), { tone: 'error' });
    return { label: title, run: () => void import('./save-exports.ts').then(save).catch(fail) };
  }

  function items(): MenuItem[] {
    const figures = (['svg', 'png', 'dxf'] as const).map((format) =>
      item(`Figure as ${format.toUpperCase()}`, ({ saveFigure }) => saveFigure(editor, figure!(), format)),
    );
    const sheets = (['csv', 'xlsx'] as const).map((format) =>
      item(`Table as ${format.toUpperCase()}`, ({ saveTables }) => saveTables(editor, tables!(), format)),
    );
    return [...(figure ? figures : []), ...(tables ? sheets : [])];
  }
</script>

<Menu {label} {items}><FileDown size={14} /></Menu>
