import type { BoxesView, EnvironmentView } from '../../views/diagram/types';
import type { Scene } from '../scene';
import { compose } from './compose';
import { label, roundUp, ROW, widthOf } from './piece';
import { placeFrames } from './place-frames';
import { placeRoots } from './place-roots';

/** A figure with nothing to draw says so. */
export function layOutNotice(title: string, text: string): Scene {
  const labels = [label(text, 0, ROW / 2, { tone: 'muted' })];
  const piece = { id: 'notice', name: text, width: roundUp(widthOf(text)), height: ROW, shapes: [], labels };
  const placed = [{ x: 0, y: 0, piece: { ...piece, anchor: 0, entries: [], wires: [] } }];
  return compose(() => placed, { title, description: `${text}.` });
}

export function layOutEnvironment(view: EnvironmentView, width?: number): Scene {
  const words = { title: 'Environment diagram', description: view.description };
  return compose((spacing) => placeFrames(view, spacing), words, width);
}

export function layOutBoxes(view: BoxesView, width?: number): Scene {
  const words = { title: 'Box-and-pointer picture', description: view.description };
  if (view.roots.length === 0) return layOutNotice(words.title, view.notice);
  return compose((spacing) => placeRoots(view, spacing), words, width);
}
