import { type Binding, type Frame, type Variable } from '../model/frame';
import { frameLink } from '../model/links';
import { is } from '../model/value';
import { briefValue } from '../readback/brief';
import type { Trace } from '../trace/trace';
import { lookBack, recentFrames, returnNote } from './diagram/calls';
import { DataDrawing, type Writer } from './diagram/data';
import { counted, Folds } from './diagram/folds';
import { FrameDrawing, frameFold, type WordlessFrame } from './diagram/frames';
import { Moment, visible } from './diagram/moment';
import { excerptFor, procedureView } from './diagram/procedure';
import { Selection } from './diagram/selection';
import { type EnvironmentView, type Mark, targetOf } from './diagram/types';
import { definedGlobals, ownVariables } from './diagram/variables';
import { dataWords, frameWords, glossaryOf } from './diagram/words';
import type { FigureOptions } from './figure-options';

const BUDGET = { objects: 28, closures: 12, frames: 12 };
const PENDING_CALLS = 5;
const FINISHED_FRAMES = 8;
/** Up to this many top-level procedures are all drawn. Of more, only the latest few are, and the rest are named. */
const ALL_PROCEDURES = 5;
const LATEST_PROCEDURES = 3;

const GLOBAL = frameLink(null);
const EARLIER_CALLS = 'earlier-calls';
const FINISHED = 'finished-frames';

/** The top-level procedures that there is no room to draw. */
function crowdedOut(globals: readonly Variable[], folds: Folds): { idle: Set<Variable>; drawn: number } {
  const procedures = globals.filter(({ value }) => is(value, 'closure') && !visible(value.frame));
  const times = folds.timesOpened(GLOBAL);
  const room = times * 2 * ALL_PROCEDURES + ALL_PROCEDURES;
  const drawn = procedures.length <= room ? procedures.length : room - ALL_PROCEDURES + LATEST_PROCEDURES;
  return { idle: new Set(procedures.slice(0, procedures.length - drawn)), drawn };
}

/** The frames, procedures and data of one step. */
export function environmentView(trace: Trace, step: number, options: FigureOptions = {}): EnvironmentView {
  const folds = new Folds(options.unfolded);
  const finishedCount = options.showFinished ? folds.limit(FINISHED, FINISHED_FRAMES) : 0;
  const moment = new Moment(trace, step, lookBack(finishedCount));
  const write: Writer = (outcome, length) => briefValue(trace, outcome, length);
  const globals = definedGlobals(trace);
  const { idle, drawn } = crowdedOut(globals, folds);
  const follows = (binding: Binding): boolean => !idle.has(binding.variable) || moment.wrote(binding);

  const selection = new Selection(moment, folds, BUDGET, follows);
  const activity = moment.activity(folds.limit(EARLIER_CALLS, PENDING_CALLS));
  for (const frame of activity.frames) selection.addFrame(frame);
  if (moment.lookup) selection.addFrame(moment.lookup.frame);
  selection.addBindings(null, globals);
  for (const { procedure } of activity.frames) if (procedure && !procedure.home) selection.add(procedure);
  selection.settle();
  for (const value of [...moment.results(), ...moment.waiting()])
    if (!(is(value, 'closure') && value.home)) selection.add(value);
  selection.settle();

  const alive = { frames: new Set(selection.frames.keys()), closures: new Set(selection.closures.keys()) };
  for (const frame of recentFrames(moment.history, finishedCount)) selection.addFrame(frame);
  selection.settle();

  const pending = new Set(activity.frames.map(({ id }) => id));
  function markOf(frame: Frame | null): Mark {
    if (frame?.id === moment.current?.id) return moment.snapshot.effects.failure ? 'error' : 'current';
    if (!frame) return 'plain';
    return pending.has(frame.id) ? 'pending' : alive.frames.has(frame.id) ? 'plain' : 'dimmed';
  }

  const drawing = new DataDrawing(selection, moment, folds, write, true);
  const frameDrawing = new FrameDrawing(selection, drawing, moment, folds);
  const locals = [...selection.frames.values()].sort((a, b) => a.id - b.id);
  const frames: WordlessFrame[] = frameDrawing.draw(null, globals, markOf(null));
  const unseen = moment.snapshot.heap.frames - locals.length;
  if (activity.hiddenCalls > 0)
    frames.push(frameFold(EARLIER_CALLS, counted(activity.hiddenCalls, 'earlier call'), GLOBAL, folds));
  else if (options.showFinished && unseen > 0)
    frames.push(frameFold(FINISHED, counted(unseen, 'earlier frame'), GLOBAL, folds));
  for (const frame of locals)
    frames.push(...frameDrawing.draw(frame, ownVariables(frame.scope.variables), markOf(frame)));
  const data = drawing.finish();
  const procedures = [...selection.closures.values()]
    .sort((a, b) => a.id - b.id)
    .map((closure) => {
      const view = procedureView(
        closure,
        excerptFor(visible(closure.frame) ? Math.max(2, drawn) : drawn),
        moment,
        folds,
      );
      return alive.closures.has(closure.id) ? view : { ...view, mark: 'dimmed' as const };
    });

  // Last of all, since it takes the heap to other steps.
  const returns = new Map(
    locals
      .filter(({ procedure }) => procedure)
      .map((frame) => [
        frameLink(frame),
        markOf(frame) === 'pending' ? null : returnNote(trace, step, frame.id, write),
      ]),
  );
  const glossary = glossaryOf([...data, ...procedures]);
  const described = frames.map((bare) => {
    const returned = returns.get(bare.id);
    const frame = returned ? { ...bare, footnotes: [...bare.footnotes, returned] } : bare;
    const parent = frames.find(({ id }) => id === frame.parent);
    const parentName = parent?.id === GLOBAL ? 'the global frame' : (parent?.title.replace('… ', '') ?? null);
    return {
      ...frame,
      words: frame.isFold ? `${frame.title.slice(2)} folded away.` : frameWords(frame, parentName, glossary),
    };
  });
  const pointers = frames.flatMap(({ bindings }) => bindings.map(targetOf));
  const description = [...described.map(({ words }) => words), ...dataWords(data, pointers)].join(' ');
  return { frames: described, procedures, data, description };
}
