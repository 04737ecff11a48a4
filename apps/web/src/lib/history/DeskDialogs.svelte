<script lang="ts">
  import { getDesk } from './desk.svelte.ts';

  const desk = getDesk();
</script>

<!-- None of this is needed to open a project, so it is fetched when first asked for. -->
{#if desk.dialog}
  {#await import('./OpenDialog.svelte') then { default: OpenDialog }}
    {#key desk.dialog}<OpenDialog />{/key}
  {/await}
{/if}
