<script lang="ts">
  import { changeVariant, variantOf, variantsOf } from '@berm/presentation';
  import { getForm } from '../form.svelte.ts';
  import Block from './Block.svelte';
  import DraftNote from './DraftNote.svelte';
  import { getFieldList } from './field-list-context.ts';
  import { announce, type FieldProps } from './field-props.ts';
  import FieldRow from './FieldRow.svelte';
  import Select from './Select.svelte';

  /** With `omit` it is the whole form, and not a part of one. */
  const { field, path, required, omit }: FieldProps & { omit?: readonly string[] } = $props();

  const form = getForm();
  const FieldList = getFieldList();
  const variants = $derived(variantsOf(field));
  const variant = $derived(variantOf(field, form.effective(path)));
  const mayBeEmpty = $derived(!required && field.default === undefined);

  /** What each variant last held here, so that looking through the list by keyboard loses nothing. */
  const earlier: Record<string, unknown> = {};

  function choose(tag: string | undefined): void {
    const chosen = variants.find((other) => other.tag === tag);
    const stored = form.stored(path);
    // Coming back to the variant that still applies only drops the draft.
    if (form.isDraft(path) && variantOf(field, stored ?? field.default)?.tag === tag)
      return form.discard(path);
    const held = variantOf(field, stored);
    if (held) earlier[held.tag] = stored;
    announce(
      form.set(path, chosen && changeVariant(field, stored ?? form.value(path), chosen, earlier[chosen.tag])),
    );
  }
</script>

{#snippet body()}
  {#if variants.length > 1}
    <FieldRow
      title={omit ? 'Kind' : field.title}
      {path}
      help={[variant?.group.description, field.description].filter(Boolean).join(' ')}
      layout={omit ? 'inline' : 'stacked'}
      strong={!omit}
      wanting={required && !variant}
      exact
    >
      {#snippet children(control)}
        <Select
          {...control}
          options={variants.map(({ tag, group }) => ({ value: tag, label: group.title }))}
          value={variant?.tag}
          none={mayBeEmpty ? (field.whenEmpty ?? 'None') : undefined}
          disabled={form.readonly}
          onchoose={choose}
        />
      {/snippet}
    </FieldRow>
  {/if}
  {#if variant}
    {#key variant.tag}<FieldList group={variant.group} {path} {omit} />{/key}
  {/if}
  <DraftNote {path} />
{/snippet}

{#if omit}
  {@render body()}
{:else}
  <Block title={field.title} heading={false}>{@render body()}</Block>
{/if}
