import type { Point, Scene } from './scene';

/** A figure that wanders gets at most this many times the room of its widest frame, and is then pushed back. */
const MOST_SPREAD = 1.6;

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

/** Frames that each share something with the one before, and where each must begin for that to stay put. */
interface Shot {
  readonly frames: { readonly scene: Scene; readonly left: number }[];
  left: number;
  right: number;
}

function shotsOf(scenes: readonly Scene[]): Shot[] {
  const shots: Shot[] = [];
  for (const scene of scenes) {
    const previous = shots.at(-1)?.frames.at(-1);
    const drift = previous ? driftBetween(previous.scene, scene) : null;
    if (drift === null) shots.push({ frames: [], left: 0, right: 0 });
    const shot = shots[shots.length - 1];
    const left = previous && drift !== null ? previous.left - drift : 0;
    shot.frames.push({ scene, left });
    [shot.left, shot.right] = [Math.min(shot.left, left), Math.max(shot.right, left + scene.width)];
  }
  return shots;
}

const greatest = <T>(items: readonly T[], measure: (item: T) => number): number =>
  items.reduce((most, item) => Math.max(most, measure(item)), 0);

/** The scenes of successive steps at one size, each placed so that what it shares with its neighbour stays put. */
export function alignFrames(scenes: readonly Scene[]): Scene[] {
  const shots = shotsOf(scenes);
  const height = greatest(scenes, (scene) => scene.height);
  const widest = greatest(scenes, (scene) => scene.width);
  const width = Math.min(
    Math.ceil(widest * MOST_SPREAD),
    greatest(shots, ({ left, right }) => right - left),
  );

  return shots.flatMap((shot) => {
    let origin = Math.round((width - shot.left - shot.right) / 2);
    return shot.frames.map(({ scene, left }) => {
      origin = Math.min(Math.max(origin, -left), width - scene.width - left);
      return { ...movedScene(scene, { x: origin + left, y: 0 }), width, height };
    });
  });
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
