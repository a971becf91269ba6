<!-- @component The panes, and the lines that divide the page among them. -->
<script lang="ts">
  import type { FigureQuery } from '../../session/protocol';
  import Lazy from '../controls/Lazy.svelte';
  import Splitter from '../controls/Splitter.svelte';
  import type { Stepper } from '../state/stepper.svelte';
  import { Viewer } from '../state/viewer.svelte';
  import Explanation from '../steps/Explanation.svelte';
  import Steps from '../steps/Steps.svelte';
  import Figures from './Figures.svelte';
  import ProgramPane from './ProgramPane.svelte';

  const { stepper }: { stepper: Stepper } = $props();

  let main: HTMLElement;
  let programShare = $state(33);
  let stepsShare = $state(46);

  const { isPresenting, shows, scale } = $derived(stepper.stage);
  const showsProgram = $derived(shows.program || shows.output || stepper.recording.progress.status === 'needs-input');
  const isComparing = $derived(stepper.mode === 'compare');
  const hasCaption = $derived(isPresenting && !isComparing);
  const showsLower = $derived(shows.figure || stepper.mode === 'predict');

  function figureQueries(): FigureQuery[] {
    const { showFinished, variables } = stepper.desk.work;
    return stepper.mode === 'step' && shows.figure
      ? stepper.figures.map((name) => ({ name, showFinished, variables }))
      : [];
  }

  // svelte-ignore state_referenced_locally
  const viewer = new Viewer(stepper.recording, () => ({
    step: stepper.playhead.step,
    unfolded: stepper.unfolded,
    figures: figureQueries(),
  }));

  const takeKeys = (): void => main.focus({ preventScroll: true });
  const leaveMode = (): void => stepper.setMode('step');

  // The button that began or ended the presentation is gone, and Space must step.
  let wasPresenting = false;
  $effect(() => {
    if (isPresenting !== wasPresenting) takeKeys();
    wasPresenting = isPresenting;
  });
</script>

<main tabindex="-1" class:presenting={isPresenting} style:--scale={scale} bind:this={main}>
  <div class="panes">
    <div
      class="side"
      class:absent={!showsProgram}
      class:alone={!shows.steps && !showsLower}
      style:--share="{programShare}%"
    >
      <ProgramPane {stepper} view={viewer.view} onleave={takeKeys} />
    </div>
    {#if isComparing || shows.steps || showsLower}
      {#if showsProgram}
        <Splitter
          label="Width of the editor"
          upright
          percent={programShare}
          onmove={(share) => (programShare = share)}
        />
      {/if}
      <div class="views">
        {#if isComparing}
          <Lazy load={() => import('./Comparison.svelte')} {stepper} onclose={leaveMode} />
        {:else}
          {#if shows.steps}
            <div class="steps" class:alone={!showsLower} style:--share="{stepsShare}%">
              <h2 class="label">Steps</h2>
              <Steps {stepper} {viewer} explains={!hasCaption} />
            </div>
          {/if}
          {#if shows.steps && showsLower}
            <Splitter
              label="Size of the derivation"
              upright={isPresenting}
              percent={stepsShare}
              onmove={(share) => (stepsShare = share)}
            />
          {/if}
          {#if stepper.mode === 'predict'}
            <div class="lower">
              <Lazy load={() => import('../predict/Predict.svelte')} {stepper} onclose={leaveMode} />
            </div>
          {:else if shows.figure}
            <div class="lower"><Figures {stepper} view={viewer.view} theme={stepper.appearance.theme} {scale} /></div>
          {/if}
        {/if}
      </div>
    {/if}
  </div>
  {#if hasCaption}<div class="caption"><Explanation view={viewer.view} /></div>{/if}
</main>

<style>
  main,
  .panes,
  .side,
  .views,
  .steps,
  .lower {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  main {
    font-size: calc(clamp(1rem, 0.5rem + 0.65vw, 1.25rem) * var(--scale));
  }
  .panes,
  .presenting .views {
    flex-direction: row;
  }
  .side,
  .steps {
    flex: 0 0 var(--share);
  }
  .side {
    background: var(--wash);
  }
  .alone {
    flex: 1;
  }
  .absent {
    display: none;
  }
  .lower {
    container-type: size;
  }
  h2 {
    padding: 0.55rem 1rem;
  }
  .caption {
    display: grid;
    flex: none;
    place-items: center;
    min-height: calc(3em * 1.15 + 1rem);
    max-height: 35%;
    padding: 0.5rem 3rem;
    overflow: hidden;
    border-top: 1px solid var(--rule);
    text-align: center;
  }
  .caption > :global(p) {
    font-size: 1.15em;
  }
  @media (max-width: 760px) {
    main {
      display: block;
      overflow: auto;
      font-size: calc(0.95rem * var(--scale));
    }
    .panes,
    .presenting .views {
      flex-direction: column;
    }
    .side,
    .views,
    .steps,
    .lower {
      flex: none;
      border-top: 1px solid var(--rule);
    }
    .steps {
      height: 20rem;
    }
    .lower {
      height: 26rem;
    }
    .caption {
      position: sticky;
      bottom: 0;
      padding-inline: 1rem;
      background: var(--paper);
    }
  }
</style>
