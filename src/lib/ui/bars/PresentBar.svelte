<!-- @component The few controls that a presenter needs. -->
<script lang="ts">
  import { PANE_TITLES, type PaneName, SCALES } from '../state/stage.svelte';
  import type { Stepper } from '../state/stepper.svelte';
  import ThemeSelect from './ThemeSelect.svelte';

  const PANES: readonly PaneName[] = ['program', 'steps', 'figure', 'output'];

  const { stepper, onclose }: { stepper: Stepper; onclose: () => void } = $props();

  const stage = $derived(stepper.stage);
</script>

<div class="row" role="group" aria-label="Panes">
  {#each PANES as name (name)}
    <label class="check"><input type="checkbox" bind:checked={stage.chosen[name]} />{PANE_TITLES[name]}</label>
  {/each}
</div>
<label class="check">
  Size
  <input type="range" min={SCALES.least} max={SCALES.most} step={SCALES.step} bind:value={stage.scale} />
</label>
<ThemeSelect appearance={stepper.appearance} />
<button class="outlined" title="Leave the presentation (Esc)" onclick={onclose}>Leave</button>

<style>
  .row {
    margin-right: auto;
    column-gap: 1rem;
  }
  label {
    color: var(--muted);
  }
</style>
