<script lang="ts">
  import { getEditor } from '$lib/live/editor.ts';
  import EntityPanel from './EntityPanel.svelte';

  const editor = getEditor();
</script>

{#key JSON.stringify(editor.selection)}<EntityPanel />{/key}
