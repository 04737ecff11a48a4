<script lang="ts">
  import { TOOLS } from '$lib/canvas/tools/tools.ts';
  import Dialog from '$lib/ui/Dialog.svelte';

  let { open = $bindable() }: { open: boolean } = $props();

  const GROUPS: Record<string, readonly (readonly [action: string, ...keys: string[]])[]> = {
    Tools: Object.values(TOOLS).flatMap(({ title, key }) => (key ? [[title, key] as const] : [])),
    View: [
      ['Fit the section', 'F'],
      ['Zoom', '+', '−', 'Wheel'],
      ['Pan', 'Drag', 'Space drag'],
      ['Next vertex or slice', '.'],
      ['Previous vertex or slice', ','],
    ],
    Editing: [
      ['Undo my last edit', 'Ctrl Z'],
      ['Redo', 'Ctrl Shift Z'],
      ['Move the selection', 'Arrows'],
      ['Insert a vertex', 'Double click'],
      ['Delete the selection', 'Delete'],
      ['Who set this field?', 'Alt H'],
    ],
    'While drawing or dragging': [
      ['Finish', 'Enter'],
      ['Take back a point', 'Backspace'],
      ['Keep level or plumb', 'Shift'],
      ['Do not snap', 'Alt'],
      ['Cancel', 'Esc'],
    ],
  };
</script>

<Dialog bind:open title="Keyboard shortcuts" size="wide">
  <div class="groups">
    {#each Object.entries(GROUPS) as [title, rows] (title)}
      <section>
        <h3>{title}</h3>
        <dl>
          {#each rows as [action, ...keys] (action)}
            <dt>{action}</dt>
            <dd>
              {#each keys as key (key)}<kbd>{key}</kbd>{/each}
            </dd>
          {/each}
        </dl>
      </section>
    {/each}
  </div>
</Dialog>

<style>
  .groups {
    columns: 2;
    column-gap: var(--space-6);
  }
  section {
    padding-bottom: var(--space-4);
    break-inside: avoid;
  }
  dl {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 5px;
    margin: 6px 0 0;
  }
  dd {
    display: flex;
    align-items: center;
    justify-content: end;
    gap: var(--space-1);
    margin: 0;
  }
</style>
