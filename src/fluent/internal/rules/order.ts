// What both kinds of chain make of a comparison's answer.

/** Hands an answer to `use`. The async chains wait for it first, and the others refuse a promise. */
export type WithAnswer = (answer: unknown, use: (answer: unknown) => unknown) => unknown;

/**
 * Lets a comparison such as `a > b` say "less", as it can in `uasort()`. Its `false` means "less" or "equal", so it is
 * asked the other way round too. Any other answer is passed on.
 */
export function threeWay<V>(compare: (a: V, b: V) => unknown, withAnswer: WithAnswer): (a: V, b: V) => unknown {
  const orderFrom = (result: unknown, a: V, b: V): unknown =>
    withAnswer(result, (answer) =>
      answer === false ? withAnswer(compare(b, a), (reversed) => -Number(reversed)) : answer,
    );
  return (a, b) => {
    const result = compare(a, b);
    // The usual answer is passed on at once, since `orderFrom` makes a closure for each pair.
    return typeof result === 'number' ? result : orderFrom(result, a, b);
  };
}
