<script lang="ts">
  import { projectUrl } from '$lib/api/api.ts';
  import { entityOf } from '@berm/fields';
  import { aspectOf } from '../background-image.ts';
  import type { Sheet } from '../sheet.svelte.ts';

  const { sheet }: { sheet: Sheet } = $props();

  const background = $derived(sheet.section?.background);
  const hash = $derived(entityOf(sheet.editor.project.attachments, background?.attachment ?? '')?.hash);
  const url = $derived(hash && projectUrl(sheet.editor.projectId, 'attachments', hash));
  const aspect = $derived(url ? aspectOf(url).catch(() => undefined) : undefined);
</script>

{#await aspect then ratio}
  {#if background?.enabled && ratio}
    {@const width = background.width * sheet.view.scale}
    {@const [x, y] = sheet.view.toScreen(background.origin)}
    <image href={url} {x} y={y - width * ratio} {width} height={width * ratio} opacity={background.opacity} />
  {/if}
{/await}
