import { IteratorAggregateBase } from '../../../core/conversion/IteratorAggregateBase';
import { closable } from '../../../core/conversion/internal/toIterator';
import { hold } from '../../../core/internal/Cursor';
import type { Iterator, Source } from '../../../core/interfaces';
import type { Reader } from '../../../core/internal/SourceReader';
import { DESCRIBE, type Description, makeShowable, SETTINGS } from '../../../core/internal/showing';
import { INNERS } from '../../../core/internal/symbols';
import { Producer, type Recipe } from '../../../extensions/internal/Producer';
import { leavesOf } from '../rules/leaves';
import { abandon, branchOf, readerOf, FRESH } from '../sharing/branching';
import { StepRunner, type Steps } from './StepRunner';
import { Plan } from './Plan';

/**
 * Steps that apply to some neighbouring sources. In `a.concat(b).map(f).concat(c)`, `map` is a scope around `a` and
 * `b`. `outer` is the index of the scope that an element goes through next.
 */
interface Scope {
  readonly steps: Steps;
  readonly outer: number;
}

/** Nested concatenations, laid flat: the sources in order, and the index of the innermost scope of each. */
interface FlatConcatenation {
  readonly sources: Source<unknown>[];
  readonly innermost: number[];
  readonly scopes: Scope[];
}

const NO_SCOPE = -1;

/** Chains one after another. Nested ones are laid flat for each run, so their depth takes no stack. */
export class Concatenation extends IteratorAggregateBase<unknown> {
  static {
    makeShowable(this.prototype);
  }

  /** @internal */
  declare [SETTINGS]: Record<string, unknown>;

  readonly [FRESH] = true;
  readonly #parts: Steps[];

  constructor(parts: Steps[]) {
    super();
    this.#parts = parts;
    this[SETTINGS] = { parts };
  }

  getIterator(): Iterator<unknown> {
    const layout = this.#layOut();
    return new Producer(
      layout.sources.map((source) => branchOf(source)),
      inTurn(layout),
    );
  }

  override [INNERS](): object[] {
    return this.#layOut().sources.map(closable);
  }

  /** @internal */
  [DESCRIBE](): Description {
    return { sources: this.#layOut().sources };
  }

  #layOut(): FlatConcatenation {
    const scopes: Scope[] = [];
    // A part and the innermost scope around it. A part that has steps opens a scope of its own.
    const enter = (steps: Steps, outer: number): { source: Source<unknown>; scope: number } => ({
      source: steps.source,
      scope: steps.kind ? scopes.push({ steps, outer }) - 1 : outer,
    });
    const leaves = leavesOf(enter(new Plan(this), NO_SCOPE), ({ source, scope }) =>
      source instanceof Concatenation ? source.#parts.map((part) => enter(part, scope)) : undefined,
    );
    return { sources: leaves.map(({ source }) => source), innermost: leaves.map(({ scope }) => scope), scopes };
  }
}

/** Reads the sources one after another, and takes each element through its scopes from the innermost outwards. */
function inTurn({ innermost, scopes }: FlatConcatenation): Recipe<unknown, unknown, unknown> {
  return (sources) => {
    const runners = scopes.map(({ steps }) => new StepRunner(steps));
    let index = 0;
    let reader: Reader<unknown, unknown> | undefined;

    const wantsMore = (): boolean => {
      for (let at = innermost[index]; at !== NO_SCOPE; at = scopes[at].outer) if (!runners[at].wantsMore) return false;
      return true;
    };

    // Steps that come straight after one source may seek in it.
    const open = (): Reader<unknown, unknown> => {
      const at = innermost[index];
      const isOwn = at !== NO_SCOPE && !(scopes[at].steps.source instanceof Concatenation);
      return isOwn ? runners[at].readerFor(sources[index]) : readerOf(sources[index]);
    };

    return (cursor) => {
      while (index < innermost.length) {
        if (!wantsMore() || !(reader ??= open()).read()) {
          if (reader) abandon(reader);
          reader = undefined;
          index++;
          continue;
        }
        let { value, key } = reader;
        let at = innermost[index];
        for (; at !== NO_SCOPE && runners[at].offer(value, key); at = scopes[at].outer) ({ value, key } = runners[at]);
        if (at === NO_SCOPE) return hold(cursor, value, key);
      }
      return false;
    };
  };
}
