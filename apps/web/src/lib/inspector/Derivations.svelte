<script lang="ts">
  import { announce } from '$lib/forms/fields/field-props.ts';
  import { getForm } from '$lib/forms/form.svelte.ts';
  import MeasureInput from '$lib/forms/MeasureInput.svelte';
  import { toasts } from '$lib/ui/toasts.svelte.ts';
  import { criticalSurface, isSearch, wallFromWork } from '@berm/analyses';
  import { randomId } from '@berm/document';
  import { groundLine } from '@berm/drawing';
  import { tidy } from '@berm/editing';
  import { entityOf, type Path, valueAt } from '@berm/fields';
  import { entitiesAt, freeName } from '@berm/presentation';

  /** Offers what can be made from a group of fields: a water table from the ground, or an analysis from a wall or a search. */
  const { path }: { path: Path } = $props();

  const form = getForm();
  const { editor } = form;
  let depth = $state(0);

  const id = $derived(String(path[1]));
  const section = $derived(path[0] === 'sections' ? entityOf(editor.project.sections, id) : undefined);
  const ground = $derived(
    section && path.length === 3 && path[2] === 'waterTable'
      ? groundLine(
          Object.values(section.regions).flatMap(({ polygon }) => (polygon.length < 3 ? [] : [polygon])),
        )
      : [],
  );
  const work = $derived(
    path.length === 4 && path[2] === 'works' ? entityOf(section?.works ?? {}, String(path[3])) : undefined,
  );
  const critical = $derived.by((): object | undefined => {
    const analysis = path[0] === 'analyses' ? entityOf(editor.project.analyses, id) : undefined;
    const { result, stale } = entityOf(editor.runs, id) ?? {};
    if (path[2] !== 'surface' || path.length !== 3 || analysis?.kind !== 'slope') return undefined;
    if (!isSearch(analysis.surface) || result?.status !== 'solved' || stale) return undefined;
    return criticalSurface(result);
  });

  function followGround(): void {
    announce(
      form.set(
        [...path, 'points'],
        ground.map(([x, y]) => [x, tidy(y - depth)]),
      ),
    );
  }

  function addAnalysis(analysis: object, stem: string, remark: string): void {
    const name = freeName(
      entitiesAt(editor.file, ['analyses']).map(({ label }) => label),
      stem,
    );
    const added = ['analyses', randomId()];
    const [fault] = editor.set(added, { ...analysis, name });
    if (fault) return announce(`It could not be added: ${fault.message}.`);
    editor.select(added);
    toasts.show(remark);
  }
</script>

{#if ground.length > 1}
  <div>
    <button class="button" onclick={followGround}>Follow the ground at</button>
    <MeasureInput
      label="Depth below the ground"
      quantity="length"
      value={depth}
      bounds={{ minimum: 0 }}
      oncommit={(typed) => void (depth = typed)}
    />
  </div>
{:else if work?.kind === 'wall' || work?.kind === 'gabions'}
  <div>
    <button
      class="button"
      onclick={() =>
        addAnalysis(
          wallFromWork(work, id),
          'Retaining wall',
          'The analysis has a copy of the wall, without its anchor. It does not follow later changes.',
        )}
    >
      Check it as a retaining wall
    </button>
  </div>
{:else if critical}
  <div>
    <button
      class="button"
      onclick={() =>
        addAnalysis(
          { ...(valueAt(editor.file, path.slice(0, 2)) as object), surface: critical },
          'Fixed surface',
          'The copy keeps this surface while you change its method or the section.',
        )}
    >
      Copy with the critical surface fixed
    </button>
  </div>
{/if}

<style>
  div {
    display: grid;
    grid-auto-flow: column;
    gap: var(--space-1);
    padding: var(--space-1) 0 2px;
  }
  button {
    border-color: var(--border);
    font-size: var(--text-sm);
  }
</style>
