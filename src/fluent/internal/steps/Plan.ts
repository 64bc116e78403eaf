import type { Source } from '../../../core/interfaces';

/**
 * A chain as data: a source, and the steps since, from the last backwards so that longer chains share them. Two chains
 * that were written alike have plans that are deeply equal.
 *
 * @typeParam Kind - What a step does.
 */
export class Plan<Kind extends { readonly name: string }, S = Source<unknown>> {
  declare readonly source: S;
  /** The plan without the last step; unset, like the rest, if there is none. */
  declare readonly before: Plan<Kind, S> | undefined;
  declare readonly kind: Kind | undefined;
  declare readonly argument: unknown;

  constructor(source: S, before?: Plan<Kind, S>, kind?: Kind, argument?: unknown) {
    this.source = source;
    this.before = before;
    this.kind = kind;
    this.argument = argument;
  }

  /** This plan and one more step. */
  plus(kind: Kind, argument?: unknown): Plan<Kind, S> {
    return new Plan(this.source, this, kind, argument);
  }

  /** The names of the steps, in order. */
  get names(): string[] {
    const names: string[] = [];
    for (let { kind, before }: Plan<Kind, S> = this; kind && before; { kind, before } = before) names.push(kind.name);
    return names.reverse();
  }
}
