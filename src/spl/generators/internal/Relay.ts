import { runOf, NativeSource, resume } from '../../../core/conversion/internal/NativeSource';
import { toIterator } from '../../../core/conversion/internal/toIterator';
import { ownCursor } from '../../../core/internal/Cursor';
import { inheritHelpers } from '../../../core/internal/Loop';
import { ClosedGeneratorException } from '../../../core/exceptions/ClosedGeneratorException';
import type { Source } from '../../../core/interfaces';
import { recordMethods } from '../../../core/internal/overrides';
import { FirstResult } from './FirstResult';
import { GeneratorIterator } from '../GeneratorIterator';
import { Overridden } from './Overridden';
import { fromGenerator, fromIterator, type NativeResult, type Pairs } from './pairs';
import { enterStart, hasRoomToStart, leaveStart } from './starts';

const BUILT = recordMethods(GeneratorIterator.prototype, 'send', 'throw');

function hasOverrides(generator: NativeSource<unknown, unknown>): generator is GeneratorIterator<unknown, unknown> {
  if (!(generator instanceof GeneratorIterator)) return false;
  return !ownCursor(generator) || generator.send !== BUILT.send || generator.throw !== BUILT.throw;
}

/**
 * What `yieldFrom` returns: a generator that passes on the elements of a source. If the source is a generator, the
 * first result offers it to the `NativeSource` that reads the outer one. If that accepts, the relay is not called again
 * until the inner generator has ended.
 */
export class Relay {
  static {
    inheritHelpers(this.prototype);
  }

  readonly #source: Source<unknown, unknown>;
  /** Unset until the first call. */
  #pairs: Pairs | undefined;
  /** Set between the first call and the second. */
  #first: FirstResult | undefined;

  constructor(source: Source<unknown, unknown>) {
    this.#source = source;
  }

  get [Symbol.toStringTag](): string {
    return 'Generator';
  }

  next(...sent: [] | [unknown]): NativeResult {
    // `yield*` always passes an argument, and a loop never does.
    if (!this.#pairs) return this.#start(sent.length > 0);
    return this.#settle() ?? this.#pairs.next(sent[0]);
  }

  throw(error: unknown): NativeResult {
    this.#settle();
    return (this.#pairs ??= nothing()).throw(error);
  }

  return(value?: unknown): NativeResult {
    this.#first = undefined;
    return (this.#pairs ??= nothing()).return(value);
  }

  #settle(): NativeResult | undefined {
    const first = this.#first;
    this.#first = undefined;
    return first?.settle();
  }

  #start(mayOffer: boolean): NativeResult {
    const iterator = toIterator(this.#source);
    const isGenerator = iterator instanceof NativeSource && 'throw' in this.#source;
    if (!isGenerator) return (this.#pairs = fromIterator(iterator)).next();
    if (runOf(iterator)!.status === 'returned')
      throw new ClosedGeneratorException('yieldFrom: the generator has already returned; getReturn() gives its result');
    const overridden = hasOverrides(iterator) ? new Overridden(iterator) : undefined;
    const run = overridden ?? runOf(iterator)!;
    const pairs = (this.#pairs = fromGenerator(iterator, run));
    if (!mayOffer) return pairs.next();
    const delegate = { run, isOwned: !(iterator instanceof GeneratorIterator) };
    const { progress, status, native } = run;
    let start: NativeResult | undefined;
    if (progress !== 'unstarted' || status !== 'open' || !native.throw || hasRoomToStart()) {
      enterStart();
      try {
        // `pairs` would do this too, with three more calls on the stack at each level.
        if (!overridden && progress === 'unstarted' && status === 'open') resume(run, 'next');
        start = pairs.next();
      } finally {
        leaveStart();
      }
      if (start.done) return start;
      overridden?.begin(start);
    }
    return (this.#first = new FirstResult(pairs, delegate, start));
  }
}

/** Stands in for the pairs of a relay that is ended before it starts. */
function* nothing(): Generator<never, void, unknown> {}
