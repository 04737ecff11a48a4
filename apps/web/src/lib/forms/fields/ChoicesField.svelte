<script lang="ts">
  import { getForm } from '../form.svelte.ts';
  import { announce, type FieldProps } from './field-props.ts';
  import FieldRow from './FieldRow.svelte';
  import { optionsOf } from './options.ts';

  const { field, path, required }: FieldProps = $props();

  const form = getForm();
  const chosen = $derived((form.effective(path) ?? []) as string[]);
  const options = $derived(optionsOf(field, form.editor.file, chosen));

  function toggle(value: string, isOn: boolean): void {
    const others = chosen.filter((other) => other !== value);
    const next = isOn ? [...others, value] : others;
    announce(form.set(path, next.length > 0 || required ? next : undefined));
  }
</script>

<FieldRow title={field.title} {path} help={field.description} layout="several">
  <div class="choices">
    {#each options as { value, label } (value)}
      <label>
        <input
          type="checkbox"
          disabled={form.readonly}
          bind:checked={() => chosen.includes(value), (isOn) => toggle(value, isOn)}
        />
        {label}
      </label>
    {:else}
      <p class="muted">The project has none yet.</p>
    {/each}
  </div>
</FieldRow>

<style>
  .choices {
    flex: 1;
    max-height: 148px;
    padding: var(--space-1);
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    font-size: var(--text-sm);
  }
  label,
  p {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    min-height: calc(var(--control) - 4px);
    overflow-wrap: anywhere;
  }
  p {
    padding-left: var(--space-1);
  }
</style>
