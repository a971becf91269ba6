import type { Syntax } from '../model/syntax';
import { writeSyntax } from '../printer/syntax';
import type { Sentence } from '../views/explanation';

const CODE_LENGTH = 48;

/** A string or a piece of syntax appears as code; a number or a sentence goes on in words. */
type Part = string | Syntax | number | Sentence;

export const words = (text: string): Sentence => (text ? [{ text, code: false }] : []);

export const written = (syntax: Syntax): string => writeSyntax(syntax, CODE_LENGTH);

function piecesIn(part: Part): Sentence {
  if (typeof part === 'number') return words(String(part));
  if (typeof part === 'string') return [{ text: part, code: true }];
  return 'kind' in part ? piecesIn(written(part)) : part;
}

export const say = (text: readonly string[], ...parts: readonly Part[]): Sentence =>
  text.flatMap((piece, index) => [...words(piece), ...(index < parts.length ? piecesIn(parts[index]) : [])]);

/** For a terminal, with the code in backticks. */
export const inBackticks = (sentence: Sentence): string =>
  sentence.map(({ text, code }) => (code ? `\`${text}\`` : text)).join('');
