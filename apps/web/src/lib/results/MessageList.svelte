<script lang="ts">
  import { getEditor } from '$lib/live/editor.ts';
  import type { Message } from '@berm/analysis';
  import { isRecord, type Path, valueAt } from '@berm/fields';
  import { labelOf, messageText } from '@berm/presentation';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';

  const LOOKS = {
    error: { icon: CircleX, colour: 'var(--fail)', label: 'Error' },
    warning: { icon: TriangleAlert, colour: 'var(--warn)', label: 'Warning' },
    info: { icon: Info, colour: 'var(--text-muted)', label: 'Note' },
  };

  const { messages, withPlaces = false }: { messages: readonly Message[]; withPlaces?: boolean } = $props();

  const editor = getEditor();

  function placeOf(path: Path = []): string {
    const entity = path.slice(0, 2);
    return entity.length === 2 && isRecord(valueAt(editor.file, entity)) ? labelOf(editor.file, entity) : '';
  }
</script>

<ul>
  {#each messages as message, index (index)}
    {@const look = LOOKS[message.severity]}
    <li>
      <button onclick={() => editor.show(message)}>
        <look.icon size={14} color={look.colour} role="img" aria-label={look.label} />
        <span class="text">{messageText(editor.file, message)}</span>
        {#if withPlaces}<span class="place">{placeOf(message.path)}</span>{/if}
      </button>
    </li>
  {/each}
</ul>

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  button {
    display: flex;
    gap: var(--space-2);
    width: 100%;
    padding: 5px var(--space-2);
    border-radius: var(--radius);
    text-align: left;
  }
  button:hover {
    background: var(--hover);
  }
  button > :global(svg) {
    margin-top: 2px;
  }
  .text {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .place {
    max-width: 25%;
    overflow: hidden;
    color: var(--text-muted);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
