// How the classes look to the rest of JavaScript: `console.log`, deep equality and reactive proxies.

import { show } from './inspect';

export { COMPARED, DESCRIBE, type Description, SETTINGS } from './description';

/**
 * Makes `console.log` show what a class describes. The tag makes Vue and its like leave the object out of their proxies,
 * through which private state cannot be reached. The bases that hold only a user's state go without.
 */
export function makeShowable(prototype: object, tag = 'Traversable'): void {
  Object.assign(prototype, { [Symbol.toStringTag]: tag, [Symbol.for('nodejs.util.inspect.custom')]: show });
}
