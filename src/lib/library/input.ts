import { InputNeeded, RunError, SourceError } from '../model/errors';
import type { Runtime } from '../model/runtime';
import { char, EOF, type Str, type Value } from '../model/value';
import { Cursor } from '../reader/cursor';
import { syntaxToDatum } from '../reader/datum';
import { Parser } from '../reader/parser';
import { recogniser } from './booleans';
import { type BuiltIn, builtIn, contract, library, optional } from './built-in';
import { utf8Of } from './bytes';
import { codeAt, widthOf } from './code-points';
import { natural, procedure } from './contracts';
import { option } from './format-fields';
import { currentInput, type InputPort, inputPort } from './ports';

/** What a port has still to give: its text from `offset` on. */
class Reading {
  readonly port: InputPort;
  readonly text: string;
  private readonly isComplete: boolean;
  offset: number;

  constructor(
    given: InputPort | undefined,
    private readonly run: Runtime,
  ) {
    this.port = given ?? currentInput(run);
    this.port.ensureOpen(run);
    ({ text: this.text, closed: this.isComplete } = this.port.source(run));
    this.offset = this.port.offset(run);
  }

  /** Whether the input ends here. Where that is not yet known, the step waits. */
  endsAt(offset: number): boolean {
    if (offset < this.text.length) return false;
    if (!this.isComplete) throw new InputNeeded();
    return true;
  }

  /** Moves past some characters, and gives them. */
  take(count: number): string {
    const start = this.offset;
    for (let left = count; left > 0 && !this.endsAt(this.offset); left--)
      this.offset += widthOf(codeAt(this.text, this.offset));
    this.run.heap.spend(this.offset - start);
    return this.text.slice(start, this.offset);
  }

  /** Racket counts what a peek skips in bytes of UTF-8. */
  skipBytes(count: number): this {
    for (let left = count; left > 0 && !this.endsAt(this.offset);) left -= utf8Of(this.take(1), this.run).length;
    return this;
  }

  /** Takes what has been read out of the port. */
  consumed<T>(result: T): T {
    this.port.moveTo(this.offset, this.run);
    return result;
  }
}

const LINE_ENDS: ReadonlyMap<Value, string> = new Map(
  Object.entries({ linefeed: '\n', return: '\r', 'return-linefeed': '\r\n', any: '\r\n?|\n', 'any-one': '\r|\n' }),
);
const lineMode = contract("(or/c 'linefeed 'return 'return-linefeed 'any 'any-one)", (value): value is string =>
  LINE_ENDS.has(value),
);

function nextLine(reading: Reading, mode: string, run: Runtime): Str | typeof EOF {
  const { text, offset } = reading;
  if (reading.endsAt(offset)) return EOF;
  const ending = new RegExp(LINE_ENDS.get(mode) ?? '\n', 'g');
  ending.lastIndex = offset;
  const found = ending.exec(text);
  if (!found) reading.endsAt(text.length);
  reading.offset = found ? ending.lastIndex : text.length;
  run.heap.spend(10 + reading.offset - offset);
  return run.heap.string(text.slice(offset, found?.index));
}

function nextDatum(reading: Reading, run: Runtime): Value {
  const { text, offset: start, port } = reading;
  const { print, teaching } = run.style;
  const cursor = new Cursor(text, {
    start,
    data: true,
    standard: print === 'written',
    decimalsAreExact: teaching,
  });
  try {
    const syntax = new Parser(cursor).next();
    run.heap.spend(8 * (cursor.offset - start));
    // A word at the very end may yet go on.
    if (!syntax || !/[)\]}"]/.test(text[cursor.offset - 1])) reading.endsAt(cursor.offset);
    reading.offset = cursor.offset;
    return syntax ? syntaxToDatum(syntax, run.heap, true) : EOF;
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    reading.endsAt(cursor.offset);
    reading.offset = cursor.offset;
    throw reading.consumed(
      new RunError(`${port.name}::${(error.span?.start ?? start) + 1}: ${error.message}`, 'exn:fail:read'),
    );
  }
}

function nextCharacter(reading: Reading): Value {
  const letter = reading.take(1);
  return letter ? char(codeAt(letter, 0)) : EOF;
}

function nextString(reading: Reading, count: number, run: Runtime): Value {
  const text = reading.take(count);
  return text || count === 0 ? run.heap.string(text) : EOF;
}

/** All that `next` gives before the end of the input. */
function remaining(reading: Reading, next: () => Value, run: Runtime): Value {
  const items: Value[] = [];
  for (let item = next(); item !== EOF; item = next()) items.push(item);
  return reading.consumed(run.heap.list(items));
}

const fromPort = optional(inputPort);

const reader = (next: (reading: Reading, run: Runtime) => Value, says: string): BuiltIn =>
  builtIn(
    [fromPort],
    ([port], run) => {
      const reading = new Reading(port, run);
      return reading.consumed(next(reading, run));
    },
    { says },
  );

const readDatum = reader(nextDatum, 'Read a datum from the input: {result}.');
const readLine = builtIn(
  [fromPort, optional(lineMode)],
  ([port, mode = 'linefeed'], run) => {
    const reading = new Reading(port, run);
    return reading.consumed(nextLine(reading, mode, run));
  },
  { says: 'Read a line from the input: {result}.' },
);
const readRest = reader(
  (reading, run) => run.heap.string(reading.take(Infinity)),
  'Read all the rest of the input: {result}.',
);
const readCharacter = reader(nextCharacter, 'Read a character from the input: {result}.');

export const INPUT = library({
  eof: EOF,
  'eof-object?': recogniser('the end of the input', (value) => value === EOF),
  read: readDatum,
  'read-line': readLine,
  'read-char': readCharacter,
  'read-string': builtIn(
    [natural, fromPort],
    ([count, port], run) => {
      const reading = new Reading(port, run);
      return reading.consumed(nextString(reading, count, run));
    },
    { says: 'Read up to {0} characters from the input: {result}.' },
  ),
  'peek-char': builtIn(
    [fromPort, optional(natural)],
    ([port, skip = 0], run) => nextCharacter(new Reading(port, run).skipBytes(skip)),
    {
      says: 'Look ahead in the input, leaving it unread: {result}.',
    },
  ),
  'peek-string': builtIn([natural, natural, fromPort], ([count, skip, port], run) =>
    nextString(new Reading(port, run).skipBytes(skip), count, run),
  ),
  // A replay must give the same answer, however much has been typed since.
  'char-ready?': builtIn([fromPort], () => true),
});

export const WHOLE_INPUT = library({
  'port->string': readRest,
  'port->lines': builtIn(
    [fromPort],
    ([port], run, keywords) => {
      const [reading, mode] = [new Reading(port, run), option(keywords, 'line-mode', lineMode, run) ?? 'any'];
      return remaining(reading, () => nextLine(reading, mode, run), run);
    },
    { keywords: ['line-mode'], says: 'Read all the lines that are left: {result}.' },
  ),
  'port->list': builtIn([optional(procedure), fromPort], ([next, given], run) => {
    const port = given ?? currentInput(run);
    if (!next || (next.kind === 'primitive' && next.apply === readDatum.apply)) {
      const reading = new Reading(port, run);
      return remaining(reading, () => nextDatum(reading, run), run);
    }
    run.say`Call ${next} on the port until it gives the end of the input.`;
    return run.code`(let ([item (${next} ${port})]) (if (eof-object? item) '() (cons item (port->list ${next} ${port}))))`;
  }),
});

export const SCHEME_INPUT = library({
  'eof-object': builtIn([], () => EOF),
  'get-line': readLine,
  'get-char': readCharacter,
  'get-datum': readDatum,
  'get-string-all': readRest,
});
