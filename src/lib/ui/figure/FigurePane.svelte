<!-- @component A scene in a pane that it fills: fitted, panned, zoomed, and gliding from step to step. -->
<script lang="ts">
  import Figure from '../../figures/Figure.svelte';
  import type { ThemeName } from '../../figures/themes';
  import type { Scene, SceneAction } from '../../layout/scene';
  import type { Pointed } from './pointing';

  interface Props {
    scene: Scene;
    theme?: ThemeName;
    /** How much larger than usual to draw, for presenting. */
    scale?: number;
    /** What is pointed at in any pane: its counterparts here light up. */
    lit?: Pointed | null;
    /** The pointer or the keyboard's focus has come to a part, or (with null) left it. */
    onpoint?: (pointed: Pointed | null) => void;
    onaction?: (action: SceneAction) => void;
  }

  const { scene, theme = 'light' }: Props = $props();
</script>

<Figure {scene} {theme} />
