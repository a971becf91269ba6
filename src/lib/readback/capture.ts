import type { Frame, Variable } from '../model/frame';
import { parseNumber } from '../numbers/parse';
import type { Choices } from './choices';
import type { Site } from './site';

interface Use {
  readonly name: string;
  readonly site: Site;
  /** For a local variable whose definition has not run yet. */
  readonly pending: { readonly variable: Variable; readonly frame: Frame } | null;
}

/** Finds the binders that would capture a name which substitution has carried under them, and renames them. */
export class Captures {
  private readonly binders = new Set<string>();
  private readonly uses: Use[] = [];

  constructor(
    private readonly choices: Choices,
    private readonly written: ReadonlySet<string>,
  ) {}

  nameOf(variable: Variable): string {
    return this.choices.renamed.get(variable) ?? variable.name;
  }

  noteBinder(variable: Variable): void {
    this.binders.add(this.nameOf(variable));
  }

  noteUse(name: string, site: Site, pending: Use['pending'] = null): void {
    if (site.outer || pending) this.uses.push({ name, site, pending });
  }

  resolve(): void {
    for (const use of this.uses) if (use.pending || this.binders.has(use.name)) this.check(use);
  }

  private check({ name, site: start, pending }: Use): void {
    for (let site: Site | null = start; site; site = site.outer) {
      if (pending && site.opens === pending.frame) return;
      for (const binder of bindersAround(site))
        if (binder !== pending?.variable && this.nameOf(binder) === name) this.rename(binder);
    }
    if (pending) this.choices.hoisted.add(pending.frame.id);
  }

  private rename(binder: Variable): void {
    const taken = new Set(this.choices.renamed.values());
    // `+0` would be a number.
    const stem = parseNumber(`${binder.name}0`) === null ? binder.name : `${binder.name}_`;
    let count = 0;
    while (this.written.has(`${stem}${count}`) || taken.has(`${stem}${count}`)) count++;
    this.choices.renamed.set(binder, `${stem}${count}`);
  }
}

function* bindersAround(site: Site): Generator<Variable> {
  let { frame } = site;
  for (let { scope } = site; scope?.parent; scope = scope.parent) {
    const slots = frame?.scope === scope ? frame.slots : null;
    if (slots) frame = frame?.parent ?? null;
    for (const variable of scope.variables) if (slots?.[variable.index] === undefined) yield variable;
  }
}
