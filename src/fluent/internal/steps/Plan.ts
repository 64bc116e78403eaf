import type { Source } from '../../../core/interfaces';

/**
 * A chain as data: a source and the steps since. The steps are linked from the last backwards, so a longer chain shares
 * those of the chain it was made from. Two chains that were written alike have plans that are deeply equal.
 *
 * @typeParam Step - What a step does.
 */
export class Plan<Step extends { readonly name: string }, S = Source<unknown>> {
  declare readonly source: S;
  /** The plan without the last step; unset, like the rest, if there is none. */
  declare readonly before: Plan<Step, S> | undefined;
  declare readonly kind: Step | undefined;
  declare readonly argument: unknown;

  constructor(source: S, before?: Plan<Step, S>, kind?: Step, argument?: unknown) {
    this.source = source;
    this.before = before;
    this.kind = kind;
    this.argument = argument;
  }

  /** This plan and one more step. */
  plus(kind: Step, argument?: unknown): Plan<Step, S> {
    return new Plan(this.source, this, kind, argument);
  }

  /** The names of the steps, in order. */
  get names(): string[] {
    const names: string[] = [];
    for (let { kind, before }: Plan<Step, S> = this; kind && before; { kind, before } = before) names.push(kind.name);
    return names.reverse();
  }
}
