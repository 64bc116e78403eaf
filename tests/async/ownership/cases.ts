import { AsyncFunctionalIterator, AsyncIterators } from 'spl-iterators/async';
import { SEED } from '../../support/seeds';
import type { Ending } from './endings';
import type { Place } from './places';
import { type Kind, type Probe, type Tail, text } from './sources';
import type { Call, Step } from './steps';
import { settled, turns, until } from './watching';

export interface Case {
  step: Step;
  place: Place;
  kind: Kind;
  ending: Ending;
  round?: number;
}

/** Whole numbers below a limit, which depend on the seed and the name alone. */
export function dice(name: string): (limit: number) => number {
  let state = SEED;
  const mix = (value: number) => (state = (Math.imul(state ^ value, 0x2c1b3c6d) + 0x9e3779b9) >>> 0);
  for (const letter of name) mix(letter.charCodeAt(0));
  return (limit) => Math.floor((mix(state >>> 15) / 2 ** 32) * limit);
}

/** The elements that the step can give, and whether it then meets the source's failure or silence. */
function predict({ step, place, kind }: Case, tail: Tail) {
  const [before, after] = place.feed(kind.items);
  const stop = new Error('The tail');
  function* feed() {
    yield* before;
    if (tail !== 'end') throw stop;
    yield* after;
  }
  const elements: string[] = [];
  try {
    for (const value of step.model(feed())) elements.push(text(value));
  } catch (error) {
    if (error !== stop) throw error;
    return { tail, elements, meetsTail: true };
  }
  return { tail, elements, meetsTail: false };
}

/** The predictions for the tails with which the ending can be reached. */
function possible(sample: Case) {
  const { tails, reads, interrupts } = sample.ending;
  return tails
    .filter((tail) => sample.kind.tails.includes(tail))
    .map((tail) => predict(sample, tail))
    .filter(({ elements, meetsTail }) =>
      reads === 'all' ? meetsTail || !interrupts : reads === 'none' || elements.length > 0,
    );
}

export function isPossible(sample: Case): boolean {
  // To `flatten()`, an object with just a `next()` is an element like any other.
  const isOpened = !(sample.kind.name === 'bare iterator' && sample.place.name.endsWith('for flatten'));
  return isOpened && possible(sample).length > 0;
}

/** Runs a case, and gives what went wrong in it. */
export async function faultsOf(sample: Case): Promise<string[]> {
  const { step, place, kind, ending, round = 0 } = sample;
  const name = `${step.name} | ${place.name} | ${kind.name} | ${ending.name}`;
  const roll = dice(name + round);
  const predictions = possible(sample);
  const { tail, elements, meetsTail } = predictions[roll(predictions.length)];
  const count = { none: 0, one: 1, some: 1 + roll(elements.length), all: elements.length }[ending.reads];
  const failure = new Error(`The source's failure in ${name}`);
  const reason = new Error(`The user's reason in ${name}`);
  const faults: string[] = [];
  const check = (holds: boolean, fault: string) => holds || faults.push(`${name} | ${tail} | ${fault}`);

  const probes: Probe[] = [];
  const calls = { started: 0, running: 0 };
  const call: Call =
    (callback) =>
    async (...values) => {
      calls.started++;
      calls.running++;
      await turns(roll(3));
      calls.running--;
      return callback(...values);
    };
  const controller = new AbortController();
  const from = (source) => AsyncIterators.from(source, ending.usesSignal ? { signal: controller.signal } : {});
  const chainOf = (source) => (source instanceof AsyncFunctionalIterator ? source : from(source));
  const open = (tail: Tail) => probes[probes.push(kind.open(tail, failure)) - 1].source;
  const ready = () => Promise.all(probes.map((probe) => probe.ready));

  try {
    const source = place.build({ tail, open, from, ready });
    const given = [...probes];
    const subject = step.build(step.isFluent ? chainOf(source) : source, call);
    const seen: string[] = [];
    const see = (value: unknown) => seen.push(text(value)) >= count;
    const abort = () => controller.abort(reason);
    const error = await settled(
      ending.run({ subject, chain: () => chainOf(subject), abort, see, count, reason }).then(
        () => undefined,
        (error) => error,
      ),
    );
    if (step.keepsOpen) await settled(subject.close());
    const started = calls.started;

    const isOrderly = !ending.interrupts && !step.overlaps && !place.overlaps;
    if (isOrderly) check(probes.every(isClosed), 'settled before the source had closed');
    else check(given.every(isTold), 'settled before the source was told to close');
    if (step.settles && !ending.interrupts) check(calls.running === 0, 'settled while calls were running');

    const mayDrop = tail === 'fail' && ending.reads === 'all' && (kind.dropsOnFailure || step.dropsOnFailure);
    const isCutShort = mayDrop && error === failure;
    const expected = ending.rejects
      ? reason
      : isCutShort || (ending.reads === 'all' && meetsTail && tail === 'fail')
        ? failure
        : undefined;
    check(error === expected, `gave ${error} instead of ${expected}`);
    const wanted = step.isUnordered ? isAmong(seen, elements) : seen.every((value, index) => value === elements[index]);
    check(wanted && (isCutShort || seen.length === count), `gave [${seen}] for ${count} of [${elements}]`);

    await settled(ready());
    await until('the calls have ended', () => calls.running === 0);
    await turns(3);
    await until('every source has closed', () => probes.every((probe) => isClosed(probe) || isLetGo(probe)));
    check(calls.started === started, 'started a call after it had settled');
    await settled(subject.close());
    check(
      probes.every((probe) => (probe.releases?.() ?? 0) <= 1),
      'released a source twice',
    );
  } catch (error) {
    check(false, String(error));
  }
  return faults;
}

const isClosed = (probe: Probe) => probe.isClosed();
const isTold = (probe: Probe) => (probe.isTold ?? probe.isClosed)();
const isLetGo = (probe: Probe) => probe.isStuck?.() === true && isTold(probe);

/** Whether each value is among the elements, and no more often than there. */
function isAmong(values: string[], elements: string[]): boolean {
  const times = (list: string[], value: string) => list.filter((other) => other === value).length;
  return values.every((value) => times(values, value) <= times(elements, value));
}
