<script lang="ts">
  import EntityForm from '$lib/forms/EntityForm.svelte';
  import { Form } from '$lib/forms/form.svelte.ts';
  import { getEditor } from '$lib/live/editor.ts';
  import { display } from '$lib/units/display.svelte.ts';
  import { type EmbeddedDefinition, type Stage, supportsOf } from '@berm/analyses';
  import { entityOf, type Path } from '@berm/fields';
  import { fieldAt } from '@berm/presentation';

  const { path, wall, stage }: { path: Path; wall: EmbeddedDefinition; stage: Stage } = $props();

  const ACTS = { install: 'Install', stress: 'Stress', relax: 'Lose prestress', remove: 'Remove' } as const;
  const NOUNS = { anchor: 'Anchors', prop: 'Props', restraint: 'Slab' };
  const acts = Object.keys(ACTS) as (keyof typeof ACTS)[];

  const editor = getEditor();
  const form = new Form(editor);
  const field = $derived(fieldAt(editor.file, path));
  /** A support that has been deleted is listed while the stage names it, so that it can be taken out. */
  const rows = $derived([
    ...supportsOf(wall).map(([id, { name, kind, depth }]) => ({
      id,
      title: name ?? `${NOUNS[kind]} at ${display.format(depth, 'length', 2)}`,
    })),
    ...[...new Set(acts.flatMap((act) => stage[act] ?? []))]
      .filter((id) => !entityOf(wall.supports, id))
      .map((id) => ({ id, title: 'A deleted support' })),
  ]);

  function toggle(act: keyof typeof ACTS, id: string, isOn: boolean): void {
    const ids = [...(stage[act] ?? []).filter((other) => other !== id), ...(isOn ? [id] : [])];
    editor.set([...path, act], ids.length > 0 ? ids : undefined);
  }
</script>

<div>
  {#if rows.length > 0}
    <table>
      <thead>
        <tr>
          <th scope="col">Support</th>{#each acts as act (act)}<th scope="col">{ACTS[act]}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each rows as { id, title } (id)}
          <tr>
            <th scope="row">{title}</th>
            {#each acts as act (act)}
              <td>
                <input
                  type="checkbox"
                  aria-label="{ACTS[act]}: {title}"
                  disabled={!editor.canEdit}
                  checked={stage[act]?.includes(id) ?? false}
                  onchange={({ currentTarget }) => toggle(act, id, currentTarget.checked)}
                />
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
  {#if field}<EntityForm {form} {field} {path} omit={['order']} />{/if}
</div>

<style>
  table {
    width: 100%;
    margin-bottom: var(--space-3);
    border-collapse: collapse;
    font-size: var(--text-sm);
  }
  th,
  td {
    padding: 4px;
    border-bottom: 1px solid var(--border);
    font-weight: 400;
    text-align: center;
  }
  thead th {
    color: var(--text-muted);
  }
  th:first-child {
    padding-left: 0;
    text-align: left;
  }
</style>
