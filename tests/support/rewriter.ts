/*
 * The specification of the pure core: the substitution model as the textbook gives it. It rewrites whole terms,
 * shares no code with Substep, and is as slow as it is plain.
 */

export type Expression = number | boolean | string | { readonly list: readonly number[] } | readonly Expression[];
type Form = readonly Expression[];
type Definitions = Map<string, Expression>;

const isForm = (term: Expression): term is Form => Array.isArray(term);
const partsOf = (term: Expression): Form => (isForm(term) ? term : []);
const itemsOf = (term: Expression): readonly number[] => (typeof term === 'object' && !isForm(term) ? term.list : []);

export function parse(text: string): Expression[] {
  const open: Expression[][] = [[]];
  for (const [token] of text.matchAll(/'\([^)]*\)|[()[\]]|[^\s()[\]]+/g)) {
    if ('(['.includes(token)) open.push([]);
    else if (')]'.includes(token)) open.at(-2)?.push(open.pop() ?? []);
    else if (token.startsWith("'")) open.at(-1)?.push({ list: token.match(/-?\d+/g)?.map(Number) ?? [] });
    else open.at(-1)?.push(token.startsWith('#') ? token === '#t' : /^-?\d+$/.test(token) ? Number(token) : token);
  }
  return open[0];
}

/** Gives each bound variable a name made from its depth, so that no free name can be captured, and terms compare. */
export function canonical(term: Expression, names = new Map<Expression, string>(), depth = 0): Expression {
  if (!isForm(term)) return names.get(term) ?? term;
  const fresh = `%${depth}`;
  const under = (name: Expression): Expression => canonical(term[2], new Map(names).set(name, fresh), depth + 1);
  if (term[0] === 'lambda') return ['lambda', [fresh], under(partsOf(term[1])[0])];
  if (term[0] !== 'let') return term.map((part) => canonical(part, names, depth));
  const [name, init] = partsOf(partsOf(term[1])[0]);
  return ['let', [[fresh, canonical(init, names, depth)]], under(name)];
}

/** In a canonical term a closed value can go anywhere, so long as binders of the same name keep their own. */
function substitute(body: Expression, name: Expression, value: Expression): Expression {
  if (!isForm(body)) return body === name ? value : body;
  return body[0] === 'lambda' && partsOf(body[1])[0] === name
    ? body
    : body.map((part) => substitute(part, name, value));
}

const BUILT_INS: Record<string, (a: Expression, b: Expression) => Expression> = {
  '+': (a, b) => Number(a) + Number(b),
  '-': (a, b) => Number(a) - Number(b),
  '*': (a, b) => Number(a) * Number(b) || 0,
  '<': (a, b) => Number(a) < Number(b),
  add1: (a) => Number(a) + 1,
  sub1: (a) => Number(a) - 1,
  length: (a) => itemsOf(a).length,
  'null?': (a) => itemsOf(a).length === 0,
  cons: (a, b) => ({ list: [Number(a), ...itemsOf(b)] }),
  map: (f, list) => (itemsOf(list).length === 0 ? list : ['list', ...itemsOf(list).map((item) => [f, item])]),
};

const isLambda = (term: Expression | undefined): boolean => term !== undefined && isForm(term) && term[0] === 'lambda';

/** The term after one step, or null for a value. */
function rewrite(term: Expression, definitions: Definitions, isLazy: boolean): Expression | null {
  if (typeof term === 'string') return isLambda(definitions.get(term)) ? null : (definitions.get(term) ?? null);
  if (!isForm(term) || isLambda(term)) return null;
  const inside = (index: number, form = term): Expression | null => {
    const next = rewrite(form[index], definitions, isLazy);
    return next === null ? null : form.with(index, next);
  };
  const [head, first, ...others] = term;
  if (head === 'if') return inside(1) ?? (first === false ? others[1] : others[0]);
  if (head === 'and' || head === 'or') {
    return (
      inside(1) ??
      ((first === false) === (head === 'and') ? first : others.length === 1 ? others[0] : [head, ...others])
    );
  }
  if (head === 'cond') {
    const [test, answer] = partsOf(first);
    const clause = test === 'else' ? null : inside(0, partsOf(first));
    return clause !== null ? [head, clause, ...others] : test === false ? [head, ...others] : answer;
  }
  if (head === 'let') {
    const binding = partsOf(partsOf(first)[0]);
    const reduced = isLazy ? null : inside(1, binding);
    return reduced !== null ? [head, [reduced], ...others] : substitute(others[0], binding[0], binding[1]);
  }
  const procedure = (typeof head === 'string' ? definitions.get(head) : undefined) ?? head;
  for (let index = 0; index < (isLazy && isLambda(procedure) ? 1 : term.length); index++) {
    const next = inside(index);
    if (next !== null) return next;
  }
  if (isLambda(procedure)) return substitute(partsOf(procedure)[2], partsOf(partsOf(procedure)[1])[0], first);
  return head === 'list' ? { list: [first, ...others].map(Number) } : BUILT_INS[String(head)](first, others[0]);
}

/** The term after each reduction of a program of definitions and expressions. */
export function reductions(program: string, isLazy: boolean): Expression[] {
  const definitions: Definitions = new Map();
  const terms: Expression[] = [];
  for (const form of parse(program)) {
    const [keyword, target, body] = partsOf(form);
    const [name, parameter] = keyword !== 'define' ? [] : isForm(target) ? target : [target];
    let term = canonical(parameter ? ['lambda', [parameter], body] : name ? body : form);
    for (
      let next;
      (next = rewrite(term, definitions, isLazy)) !== null;
      terms.push(name ? ['define', name, term] : term)
    ) {
      term = canonical(next);
    }
    if (name) definitions.set(String(name), term);
  }
  return terms;
}
