<script lang="ts">
  import { announce } from '$lib/forms/fields/field-props.ts';
  import { getEditor } from '$lib/live/editor.ts';
  import { entityOf } from '@berm/fields';
  import { GENERIC_PRODUCTS } from '@berm/ground';

  /** Offers each generic range of which the project lacks some product. */
  const editor = getEditor();

  const ranges = $derived(
    Object.entries(GENERIC_PRODUCTS)
      .map(([title, products]) => ({
        title,
        edits: Object.entries(products)
          .filter(([id]) => !entityOf(editor.project.products, id))
          .map(([id, value]) => ({ path: ['products', id], value })),
      }))
      .filter(({ edits }) => edits.length > 0),
  );
</script>

{#if ranges.length > 0}
  <div role="group" aria-label="Add generic products">
    <span class="muted">Add generic products:</span>
    {#each ranges as { title, edits } (title)}
      <button type="button" class="button" onclick={() => announce(editor.edit(edits)[0]?.message)}>
        {title}
      </button>
    {/each}
  </div>
{/if}

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    padding: var(--space-1) 0 2px;
    font-size: var(--text-sm);
  }
  span {
    width: 100%;
  }
  button {
    flex: 1;
    border-color: var(--border);
    font-size: inherit;
  }
</style>
