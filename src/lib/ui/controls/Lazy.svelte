<!-- @component A component whose code is fetched when it is first shown. -->
<script lang="ts">
  import type { Component } from 'svelte';
  import type { Stepper } from '../state/stepper.svelte';

  interface Shared {
    stepper: Stepper;
    onclose: () => void;
  }

  const { load, stepper, onclose }: Shared & { load: () => Promise<{ default: Component<Shared> }> } = $props();

  let Loaded = $state.raw<Component<Shared> | null>(null);

  $effect(() => {
    load().then(
      (module) => (Loaded = module.default),
      () => {
        stepper.say('That part of Substep could not be fetched. Check the connection, and reload the page.');
        onclose();
      },
    );
  });
</script>

{#if Loaded}<Loaded {stepper} {onclose} />{/if}
