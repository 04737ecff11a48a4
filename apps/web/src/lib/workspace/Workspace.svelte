<script lang="ts">
  import { beforeNavigate } from '$app/navigation';
  import Drawing from '$lib/canvas/Drawing.svelte';
  import { isTyping } from '$lib/canvas/sheet-keys.ts';
  import { Desk, setDesk } from '$lib/history/desk.svelte.ts';
  import DeskDialogs from '$lib/history/DeskDialogs.svelte';
  import { followLinks } from '$lib/history/follow-links.svelte.ts';
  import { setEditor } from '$lib/live/editor.ts';
  import type { LiveEditor } from '$lib/live/live-editor.svelte.ts';
  import Outline from '$lib/outline/Outline.svelte';
  import FigureStage from '$lib/results/FigureStage.svelte';
  import ResultDrawer from '$lib/results/ResultDrawer.svelte';
  import { sectionOf } from '@berm/analyses';
  import { labelOf } from '@berm/presentation';
  import { onMount, untrack } from 'svelte';
  import Banners from './Banners.svelte';
  import Header from './Header.svelte';
  import { keepAppOffline } from './keep-app-offline.ts';
  import { Panels } from './panels.svelte.ts';
  import ShortcutsDialog from './ShortcutsDialog.svelte';
  import SidePanel from './SidePanel.svelte';
  import Splitter from './Splitter.svelte';

  const { editor }: { editor: LiveEditor } = $props();

  setEditor(untrack(() => editor));
  const panels = new Panels();
  const desk = setDesk(untrack(() => new Desk(editor, () => panels.set({ inspector: true }))));
  let showsShortcuts = $state(false);
  const { analysisId } = $derived(editor);

  onMount(keepAppOffline);
  followLinks(desk);

  beforeNavigate(({ cancel, willUnload }) => {
    if (!editor.connection.isAtRisk) return;
    if (willUnload || !confirm('Your latest edits are not saved yet. Leave and lose them?')) cancel();
  });

  function onkeydown(event: KeyboardEvent): void {
    if (event.defaultPrevented || isTyping(event)) return;
    const command = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : undefined;
    if (command === 'y' || (command === 'z' && event.shiftKey)) editor.redo();
    else if (command === 'z') editor.undo();
    else if (event.key === '?') showsShortcuts = true;
    else return;
    event.preventDefault();
  }
</script>

<svelte:head><title>{labelOf(editor.file, [])} · Berm</title></svelte:head>
<svelte:window {onkeydown} />

<div class="workspace">
  <Header {editor} {panels} onshortcuts={() => (showsShortcuts = true)} />
  <main
    class:no-outline={!panels.outline}
    class:no-inspector={!panels.inspector}
    style:--drawer={panels.drawerHeight && `${panels.drawerHeight}px`}
  >
    <div class="banners"><Banners {editor} /></div>
    <nav class="outline" aria-label="Project outline" hidden={!panels.outline}><Outline /></nav>
    <section class="drawing" aria-label="Drawing">
      {#if analysisId !== undefined && sectionOf(editor.project.analyses[analysisId]) === undefined}{#key analysisId}<FigureStage
            {analysisId}
          />{/key}{:else}<Drawing {editor} />{/if}
    </section>
    <section class="drawer" aria-label="Results">
      <Splitter label="Height of the results" onresize={(height) => panels.set({ drawerHeight: height })} />
      <div class="clip"><ResultDrawer /></div>
    </section>
    <aside class="inspector" aria-label="Properties" hidden={!panels.inspector}><SidePanel /></aside>
  </main>
</div>

<DeskDialogs />
<ShortcutsDialog bind:open={showsShortcuts} />

<style>
  .workspace {
    display: flex;
    flex-direction: column;
    height: 100dvh;
    overflow: hidden;
  }
  main {
    --outline: 240px;
    --inspector: 320px;
    display: grid;
    flex: 1;
    grid-template:
      'banners banners banners' auto
      'outline drawing inspector' minmax(0, 1fr)
      'outline drawer inspector' min(var(--drawer, 31vh), 70vh)
      / var(--outline) minmax(0, 1fr) var(--inspector);
    min-height: 0;
  }
  .banners {
    grid-area: banners;
  }
  .outline,
  .inspector,
  .clip {
    background: var(--surface);
    contain: strict;
  }
  .outline {
    grid-area: outline;
    border-right: 1px solid var(--border);
  }
  .drawing {
    grid-area: drawing;
  }
  .drawer {
    position: relative;
    grid-area: drawer;
    border-top: 1px solid var(--border);
  }
  .clip {
    height: 100%;
  }
  .inspector {
    grid-area: inspector;
    border-left: 1px solid var(--border);
  }

  @media (width < 1240px) {
    main {
      --outline: 208px;
      --inspector: 300px;
      grid-template-areas: 'banners banners banners' 'outline drawing inspector' 'drawer drawer inspector';
    }
  }

  /* An upright tablet gives the drawing the width, and puts the properties beside the results. */
  @media (width < 960px) {
    main {
      grid-template-areas: 'banners banners banners' 'outline drawing drawing' 'drawer drawer inspector';
      grid-template-rows: auto minmax(0, 1fr) min(var(--drawer, 46vh), 70vh);
    }
    .inspector {
      border-top: 1px solid var(--border);
    }
  }

  main.no-outline {
    --outline: 0px;
  }
  main.no-inspector {
    --inspector: 0px;
  }
</style>
