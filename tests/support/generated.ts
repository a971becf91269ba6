import fc from 'fast-check';

/*
 * Well-typed programs that always end. They draw on very few names, some of them built-ins' and top-level ones,
 * so that shadowing and capture are the rule.
 */

type Type = 'number' | 'boolean' | 'list' | 'function' | 'box';
type Scope = ReadonlyMap<string, Type>;
type Options = { readonly mutation?: boolean };

const NAMES = ['x', 'y', 'f', 'g', 'add1', 'limit'];

class Generator {
  private position = 0;

  constructor(
    private readonly dice: readonly number[],
    private readonly options: Options,
  ) {}

  program(): string {
    const scope = new Map<string, Type>([['add1', 'function']]);
    const forms = [`(define limit ${this.expression('number', scope, 1)})`];
    scope.set('limit', 'number');
    for (const name of ['f', 'g']) {
      const parameter = this.choose(NAMES);
      forms.push(
        `(define (${name} ${parameter}) ${this.expression('number', new Map(scope).set(parameter, 'number'), 3)})`,
      );
      scope.set(name, 'function');
    }
    return [
      ...forms,
      this.expression(this.choose(['number', 'list']), scope, 4),
      this.expression('number', scope, 3),
    ].join('\n');
  }

  private choose<T>(choices: readonly T[]): T {
    return choices[(this.dice[this.position++] ?? 0) % choices.length];
  }

  private expression(type: Type, scope: Scope, depth: number): string {
    const variables = [...scope]
      .filter(([, own]) => own === type)
      .map(
        ([name]) =>
          () =>
            name,
      );
    const of = (wanted: Type, within = scope): string => this.expression(wanted, within, depth - 1);
    const binding = (write: (name: string, bound: Type, inner: Scope) => string) => (): string => {
      const [name, bound] = [
        this.choose(NAMES),
        this.choose<Type>(['number', 'function', 'list', ...(this.options.mutation ? ['box' as const] : [])]),
      ];
      return write(name, bound, new Map(scope).set(name, bound));
    };
    const lambda = (): string => {
      const name = this.choose(NAMES);
      return `(lambda (${name}) ${of('number', new Map(scope).set(name, 'number'))})`;
    };
    const leaves = {
      number: () => String(this.choose([0, 1, 2, 3, 5])),
      boolean: () => this.choose(['#t', '#f']),
      list: () => this.choose(["'()", "'(1 2)"]),
      function: depth < -1 ? () => 'sub1' : lambda,
      box: () => `(box ${this.choose([0, 1])})`,
    };
    if (depth <= 0) return this.choose([leaves[type], ...variables, ...variables])();

    const own: Record<Type, (() => string)[]> = {
      number: [
        () => `(${this.choose(['+', '-', '*'])} ${of('number')} ${of('number')})`,
        () => `(${of('function')} ${of('number')})`,
        () => `(${of('function')} ${of('number')})`,
        () => `(length ${of('list')})`,
      ],
      boolean: [
        () => `(< ${of('number')} ${of('number')})`,
        () => `(${this.choose(['and', 'or'])} ${of('boolean')} ${of('boolean')} ${of('boolean')})`,
        () => `(null? ${of('list')})`,
      ],
      list: [() => `(cons ${of('number')} ${of('list')})`, () => `(map ${of('function')} ${of('list')})`],
      function: [lambda, lambda],
      box: [() => `(box ${of('number')})`],
    };
    const anyType = [
      () => `(if ${of('boolean')} ${of(type)} ${of(type)})`,
      () => `(cond [${of('boolean')} ${of(type)}] [${of('boolean')} ${of(type)}] [else ${of(type)}])`,
      binding((name, bound, inner) => `(let ([${name} ${of(bound)}]) ${of(type, inner)})`),
      binding((name, bound, inner) => `((lambda (${name}) ${of(type, inner)}) ${of(bound)})`),
    ];
    return this.choose([
      ...own[type],
      ...anyType,
      ...variables,
      ...(this.options.mutation ? this.stateful(type, scope, of) : []),
    ])();
  }

  private stateful(type: Type, scope: Scope, of: (type: Type, scope?: Scope) => string): (() => string)[] {
    const numbers = [...scope].filter(([, own]) => own === 'number').map(([name]) => name);
    const name = this.choose(NAMES);
    const without = new Map([...scope].filter(([other]) => other !== name));
    const inner = new Map(scope).set(name, 'number');
    return [
      () => `(begin (set-box! ${of('box')} ${of('number')}) ${of(type)})`,
      () => `(begin (display (list (unbox ${of('box')}) (eq? ${of('box')} ${of('box')}))) ${of(type)})`,
      () => `(let () (define ${name} ${of('number', without)}) ${of(type, inner)})`,
      () =>
        `(let again ([${name} ${of('number')}] [left 2]) (if (= left 0) ${of(type, inner)} (again ${of('number', inner)} (- left 1))))`,
      ...numbers.slice(-2).map((variable) => () => `(begin (set! ${variable} ${of('number')}) ${of(type)})`),
    ];
  }
}

export const generatedProgram = (options: Options = {}): fc.Arbitrary<string> =>
  fc
    .array(fc.noBias(fc.nat(10_000)), { minLength: 400, maxLength: 400 })
    .map((dice) => new Generator(dice, options).program());
