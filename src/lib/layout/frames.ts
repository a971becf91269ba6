import type { Point, Scene } from './scene';

const moved = <T extends Point>(point: T, by: Point): T => ({ ...point, x: point.x + by.x, y: point.y + by.y });

export function movedScene(scene: Scene, by: Point): Scene {
  return {
    ...scene,
    boxes: scene.boxes.map((box) => moved(box, by)),
    arrows: scene.arrows.map((arrow) => ({ ...arrow, points: arrow.points.map((point) => moved(point, by)) })),
    focus: scene.focus && moved(scene.focus, by),
  };
}

/** How far right most of what two scenes share lies in the second; null if they share nothing. */
export function driftBetween(before: Scene, after: Scene): number | null {
  const earlier = new Map(before.boxes.map((box) => [box.id, box]));
  const votes = new Map<number, number>();
  let winner: number | null = null;
  for (const box of after.boxes) {
    const old = earlier.get(box.id);
    if (!old) continue;
    // A box that grows keeps either its left edge or its middle.
    const drifts = [box.x + box.width / 2 - old.x - old.width / 2, box.x - old.x].map(Math.round);
    for (const drift of drifts) {
      votes.set(drift, (votes.get(drift) ?? 0) + 1);
      if (winner === null || (votes.get(drift) ?? 0) > (votes.get(winner) ?? 0)) winner = drift;
    }
  }
  return winner;
}

/** The scenes of successive steps at one size, each placed so that what it shares with its neighbour stays put. */
export function alignFrames(scenes: readonly Scene[]): Scene[] {
  if (scenes.length === 0) return [];
  const widest = scenes.reduce((best, scene, index) => (scene.width > scenes[best].width ? index : best), 0);
  const { width } = scenes[widest];
  const height = scenes.reduce((tallest, scene) => Math.max(tallest, scene.height), 0);

  const lefts = scenes.map(() => 0);
  function placeBy(index: number, neighbour: number): void {
    const room = width - scenes[index].width;
    const drift = driftBetween(scenes[neighbour], scenes[index]);
    lefts[index] = drift === null ? room / 2 : Math.min(Math.max(lefts[neighbour] - drift, 0), room);
  }
  for (let index = widest + 1; index < scenes.length; index++) placeBy(index, index - 1);
  for (let index = widest - 1; index >= 0; index--) placeBy(index, index + 1);

  return scenes.map((scene, index) => ({ ...movedScene(scene, { x: lefts[index], y: 0 }), width, height }));
}

/**
 * Two scenes as one, such as the derivation beside a figure; their ids must differ.
 * For a range of steps, align each side's frames first.
 */
export function beside(left: Scene, right: Scene): Scene {
  const placed = movedScene(right, { x: left.width, y: 0 });
  return {
    width: left.width + right.width,
    height: Math.max(left.height, right.height),
    title: `${left.title}; ${right.title}`,
    description: `${left.description} ${right.description}`,
    boxes: [...left.boxes, ...placed.boxes],
    arrows: [...left.arrows, ...placed.arrows],
    focus: placed.focus ?? left.focus,
  };
}
