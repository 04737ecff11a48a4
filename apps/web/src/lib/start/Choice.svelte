<script lang="ts" generics="Value extends string">
  interface Props {
    title: string;
    /** The words for each value. */
    options: Readonly<Record<Value, string>>;
    value: Value;
    /** It opens its group, with its title as the heading. */
    heads?: boolean;
  }

  let { title, options, value = $bindable(), heads = false }: Props = $props();

  const id = $props.id();
</script>

{#if heads}<h2 class="whole"><label for={id}>{title}</label></h2>{:else}<label for={id}>{title}</label>{/if}
<select class:whole={heads} {id} bind:value>
  {#each Object.entries(options) as [option, words] (option)}<option value={option}>{words}</option>{/each}
</select>
