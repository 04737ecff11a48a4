<script lang="ts">
  import { resolve } from '$app/paths';
  import Gallery from '$lib/start/Gallery.svelte';
  import OpenFile from '$lib/start/OpenFile.svelte';
  import ProjectList from '$lib/start/ProjectList.svelte';
  import Page from '$lib/ui/Page.svelte';
  import Plus from '@lucide/svelte/icons/plus';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
</script>

<Page title="Projects">
  {#snippet actions()}
    <OpenFile />
    <a class="button" href={resolve('/new/culvert')}><Plus size={14} />New culvert</a>
    <a class="button" href={resolve('/new/reinforced')}><Plus size={14} />New reinforced soil</a>
    <a class="button" href={resolve('/new/wall')}><Plus size={14} />New retaining wall</a>
    <a class="button" href={resolve('/new/embedded')}><Plus size={14} />New embedded wall</a>
    <a class="button primary" href={resolve('/new')}><Plus size={14} />New slope</a>
  {/snippet}
  <ProjectList projects={data.projects} />
  <Gallery />
</Page>
