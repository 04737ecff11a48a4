<script lang="ts">
  import EntityForm from '$lib/forms/EntityForm.svelte';
  import { Form } from '$lib/forms/form.svelte.ts';
  import AskWhy from '$lib/history/AskWhy.svelte';
  import { getEditor } from '$lib/live/editor.ts';
  import { colourOf } from '$lib/names/colour-of.ts';
  import { entityItems } from '$lib/outline/entity-items.ts';
  import { listedKeys } from '$lib/outline/parts.ts';
  import AddRecords from '$lib/readings/AddRecords.svelte';
  import Readings from '$lib/readings/Readings.svelte';
  import MessageList from '$lib/results/MessageList.svelte';
  import StagesButton from '$lib/stages/StagesButton.svelte';
  import Disclosure from '$lib/ui/Disclosure.svelte';
  import Menu from '$lib/ui/Menu.svelte';
  import PeerMarks from '$lib/ui/PeerMarks.svelte';
  import Swatch from '$lib/ui/Swatch.svelte';
  import { type Path, valueAt } from '@berm/fields';
  import { fieldAt, labelOf } from '@berm/presentation';
  import { isWithin } from '@berm/project';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import CodeExtras from './CodeExtras.svelte';
  import Derivations from './Derivations.svelte';
  import DrawButtons from './DrawButtons.svelte';
  import GenericProducts from './GenericProducts.svelte';
  import { offerDraftsBack, takeDrafts } from './left-drafts.ts';
  import SectionParts from './SectionParts.svelte';
  import SizeButton from './SizeButton.svelte';
  import SoilClass from './SoilClass.svelte';

  const GENERAL_HELP = 'Point at a field for its help. A number may be typed with any unit, such as 12 ft.';

  const editor = getEditor();
  // Fixed for the life of the panel, so that a value typed here can never land in the next selection.
  const path = editor.selection;
  const form = new Form(editor, extras, takeDrafts(path));

  $effect(() => () => queueMicrotask(() => offerDraftsBack(form, path)));

  const field = $derived(valueAt(editor.file, path) === undefined ? undefined : fieldAt(editor.file, path));
  const label = $derived(path.length === 0 ? 'Project' : labelOf(editor.file, path));
  const colour = $derived(colourOf(editor.file, path));
  const problems = $derived(
    path.length === 0 ? [] : editor.diagnostics.filter((message) => isWithin(message.path ?? [], path)),
  );
  /** An analysis has many notes and a long form, so they are folded away. */
  const notes = $derived(
    path[0] === 'analyses' ? problems.filter(({ severity }) => severity === 'info') : [],
  );

  function offersProducts(group: Path): boolean {
    if (group[0] !== 'analyses' || group.length !== 3) return false;
    return (
      group[2] === 'layers' || (group[2] === 'reinforcement' && form.value([...path, 'kind']) === 'slope')
    );
  }

  /** A number with nothing typed in it has no undo of its own, so the keys go to the model's. */
  function undoFromField(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    const isUndoKey = (event.ctrlKey || event.metaKey) && (key === 'z' || key === 'y');
    if (!isUndoKey || !(event.target as HTMLElement).matches('[data-untouched]')) return;
    event.preventDefault();
    event.stopPropagation();
    if (key === 'y' || event.shiftKey) editor.redo();
    else editor.undo();
  }
</script>

{#snippet extras(group: Path)}
  {#if group.at(-1) === 'designCode' && group.length % 2 === 1}
    <CodeExtras path={group} />
  {:else if editor.canEdit && offersProducts(group)}
    <GenericProducts />
  {:else if editor.canEdit}
    <DrawButtons path={group} />
    <Derivations path={group} />
  {/if}
{/snippet}

<!-- svelte-ignore a11y_no_static_element_interactions -->
<div class="panel" onkeydown={undoFromField}>
  <div class="head">
    {#if colour}<Swatch {colour} />{/if}
    <h2 title={label}>{label}</h2>
    {#if path.length > 0 && field && !label.toLowerCase().includes(field.title.toLowerCase())}
      <span class="muted">{field.title}</span>
    {/if}
    <span class="end">
      <PeerMarks peers={path.length > 0 ? editor.peersAt(path) : []} />
      <AskWhy {path} label="History and comments" />
      {#if !editor.canEdit}
        <span class="muted">Read only</span>
      {:else if path.length > 0}
        <Menu label="Actions for the selection" items={() => entityItems(editor, path)}>
          <Ellipsis size={14} />
        </Menu>
      {/if}
    </span>
  </div>
  {#if path[0] === 'analyses'}<StagesButton analysisId={String(path[1])} />{/if}
  {#if path[0] === 'analyses' && editor.canEdit}<SizeButton analysisId={String(path[1])} />{/if}
  {#if path[0] === 'analyses' && editor.canEdit && form.value([...path, 'kind']) === 'newmark'}<AddRecords
      {path}
    />{/if}
  {#if path[0] === 'materials' && path.length === 2 && field}<SoilClass materialId={String(path[1])} />{/if}

  <div class="fields">
    {#if field}
      <EntityForm {form} {field} {path} omit={[...listedKeys(path), 'classification', 'readings']} />
      {#if path[2] === 'piezometers'}<Readings {path} />{/if}
      {#if path.length === 2 && path[0] === 'sections'}<SectionParts {path} />{/if}
    {/if}
  </div>
  {#if problems.length > 0}
    <div class="problems">
      <MessageList messages={problems.filter((message) => !notes.includes(message))} />
      {#if notes.length > 0}
        <Disclosure title={notes.length === 1 ? '1 note' : `${notes.length} notes`}>
          <MessageList messages={notes} />
        </Disclosure>
      {/if}
    </div>
  {/if}
  <!-- Each control is also described by its own copy of this text. -->
  <p class="hint" aria-hidden="true">
    {#if form.hint?.text}<strong>{form.hint.title}</strong> {form.hint.text}{:else}{field?.description ??
        (editor.canEdit ? GENERAL_HELP : '')}{/if}
  </p>
</div>

<style>
  .panel {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .head {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-2);
    height: calc(var(--control) + 9px);
    padding: 0 var(--space-3);
    border-bottom: 1px solid var(--border);
    white-space: nowrap;
  }
  h2 {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .head .muted {
    font-size: var(--text-sm);
  }
  .end {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    margin-left: auto;
  }
  .fields {
    position: relative;
    flex: 1;
    min-height: 0;
    padding: var(--space-2) var(--space-3) var(--space-5);
    overflow: hidden auto;
  }
  .problems {
    flex: none;
    max-height: 25%;
    padding: var(--space-1);
    overflow-y: auto;
    border-top: 1px solid var(--border);
    font-size: var(--text-sm);
  }
  .hint {
    flex: none;
    height: 64px;
    padding: 7px var(--space-3);
    overflow: hidden;
    border-top: 1px solid var(--border);
    color: var(--text-muted);
    font-size: var(--text-xs);
  }
  strong {
    display: block;
    overflow: hidden;
    color: var(--text);
    font-weight: 500;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
