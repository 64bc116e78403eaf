import { hasMethod, isDate, isTagged } from '../guards';
import { atOnce, describe, mustBe } from '../internal/checks';
import { isBuiltInClone } from '../internal/cloning';
import { copyFields } from './internal/copyFields';
import { hidesState, isAbstractBase, prototypesOf } from './internal/hiddenState';

/** For each object that is being cloned, the holders of the `clone()` methods that are running. */
const running = new WeakMap<object, object[]>();

/**
 * PHP's `clone $object`. If your class has a `clone()`, this gives its result. Otherwise it copies the fields without
 * running your constructor, and calls `__clone()` on the copy if there is one.
 *
 * Arrays, Maps and plain objects in fields are copied in depth, as PHP's arrays are. Every other object, such as a `Set`
 * or an iterator, is shared until `__clone()` clones it. Given an array or a Map, it copies that in the same way. An
 * array that is held in two places becomes two arrays, unless it leads to a cycle.
 *
 * Your `clone()` may be `return clone(this)`. Put any other work in `__clone()`, which runs once for each copy: such a
 * `clone()` is entered twice when it is called directly.
 *
 * @throws `TypeError` for what is no object, and `Error` for an object whose state is out of reach: one with `#private`
 *   members and no `clone()`, or, as in PHP, a generator, an exception or a decorator such as `LimitIterator`.
 *   `OverflowException` if copying the arrays that are held in several places would add over ten million values.
 * @example
 * ```ts
 * class Basket {
 *   items = ['tea'];
 *   __clone() { this.items.push('receipt'); }
 * }
 * const basket = new Basket();
 * console.log(clone(basket).items, basket.items); // → [ 'tea', 'receipt' ] [ 'tea' ]
 * ```
 * @category Operators
 */
export function clone<T extends object>(object: T): T {
  if (typeof object !== 'object' || !object) throw new TypeError(mustBe('clone: object', 'an object', object));
  const prototypes = prototypesOf(object);
  const entered = running.get(object) ?? [];
  // A `clone()` that calls `clone(this)` gets the next one up, as `super.clone()` would.
  const holder = [object, ...prototypes].find(
    (candidate) => typeof ownClone(candidate) === 'function' && !entered.includes(candidate),
  );
  if (!holder) return complete(object, emptyCopy(object, prototypes));

  const method = ownClone(holder) as (this: T) => T;
  let copy: T;
  running.set(object, [...entered, holder]);
  try {
    copy = method.call(object);
  } finally {
    running.set(object, entered);
  }
  if (!isBuiltInClone(method)) return copy;
  // A built-in `clone()` has copied the library's state, but it shares a subclass's arrays and calls no `__clone()`.
  requireCopyable(object, prototypes.slice(0, Math.max(prototypes.indexOf(holder), 0)));
  return complete(object, copy);
}

const ownClone = (holder: object): unknown => Object.getOwnPropertyDescriptor(holder, 'clone')?.value;

function complete<T extends object>(original: T, copy: T): T {
  copyFields(original, copy);
  if (hasMethod(copy, '__clone')) atOnce(copy.__clone(), 'clone: __clone()');
  return copy;
}

/** A new object of the same class, without fields. Only a constructor of the runtime or the library runs. */
function emptyCopy<T extends object>(original: T, prototypes: object[]): T {
  const native = nativeCopy(original);
  requireCopyable(original, native ? prototypes.slice(0, -1) : prototypes);
  const base = prototypes.find(isAbstractBase);
  if (base) return Reflect.construct(base.constructor, [], original.constructor) as T;
  return Object.setPrototypeOf(native ?? {}, Reflect.getPrototypeOf(original)) as T;
}

function nativeCopy(original: object): object | undefined {
  if (Array.isArray(original)) return new Array<unknown>(original.length);
  if (isTagged(original, 'Map')) return new Map();
  if (isTagged(original, 'Set')) return new Set(original as Set<unknown>);
  return isDate(original) ? new Date(original.getTime()) : undefined;
}

function requireCopyable(original: object, prototypes: object[]): void {
  if (!prototypes.some(hidesState)) return;
  throw new Error(
    `clone: cannot copy ${describe(original)}, which has #private members or built-in state; ` +
      'make a new one, or give the class a clone() that calls its constructor',
  );
}
