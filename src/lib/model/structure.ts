import { RunError } from './errors';
import type { Runtime } from './runtime';
import { isInstance, type Primitive, type Struct, type StructType, type Value, VOID } from './value';

/* The procedures that come with a structure type. */

function primitive(name: string, count: number, says: string, apply: Primitive['apply']): Primitive {
  return { kind: 'primitive', name, minArguments: count, maxArguments: count, says, apply };
}

function instanceOf(type: StructType, args: readonly Value[], run: Runtime): Struct {
  const [given] = args;
  if (isInstance(given, type)) return given;
  const expected = `${type.name}?`;
  const message = `${run.who}: contract violation\n  expected: ${expected}\n  given: ${run.show(given)}`;
  throw new RunError(message, 'exn:fail:contract', {
    kind: 'contract',
    who: run.who,
    expected,
    given,
    args,
    position: 0,
  });
}

export const makerOf = (type: StructType): Primitive => ({
  ...primitive(type.constructorName, type.fields.length, `Make a new ${type.name} structure.`, (args, { heap }) =>
    heap.struct(
      type,
      type.fields.map((_, index) => args[index] ?? false),
    ),
  ),
  constructs: type,
});

export const predicateOf = (type: StructType, name: string): Primitive =>
  primitive(name, 1, `Ask whether {0} is a ${type.name} structure: {result}.`, ([value]) => isInstance(value, type));

export const accessorOf = (type: StructType, index: number, name: string): Primitive =>
  primitive(
    name,
    1,
    `The ${type.fields[index].name} field of {0} is {result}.`,
    (args, run) => instanceOf(type, args, run).fields[index],
  );

export const mutatorOf = (type: StructType, index: number, name: string): Primitive => ({
  changes: index,
  ...primitive(name, 2, `Change the ${type.fields[index].name} field of {0} to {1}.`, (args, run) => {
    const instance = instanceOf(type, args, run);
    run.heap.mutateItem(instance, instance.fields, index, args[1]);
    return VOID;
  }),
});

/** A built-in structure type with Racket's names for its procedures. */
export function structureProcedures(type: StructType): Primitive[] {
  const inherited = type.parent?.fields.length ?? 0;
  const accessors = type.fields
    .slice(inherited)
    .map(({ name }, index) => accessorOf(type, inherited + index, `${type.name}-${name}`));
  return [makerOf(type), predicateOf(type, `${type.name}?`), ...accessors];
}
