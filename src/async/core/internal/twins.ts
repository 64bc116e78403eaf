// Finds the async twin of a synchronous class, to name it in an error message.

const TWINNED =
  /^(Iterators|(Iterator|Filter|CallbackFilter|Limit|Append|Multiple|Caching|NoRewind|CountableIterator|ClosureIterator|RecursiveIterator|RecursiveClosure)Iterator)\b/;

/** What refused a source: a class, or the name of an argument such as "AppendIterator.append: iterator". */
export type Refuser = string | { name: string };

function twinOf(refuser: Refuser): string | undefined {
  if (typeof refuser === 'string') return TWINNED.exec(refuser)?.[1];
  const parent = Object.getPrototypeOf(refuser) as Refuser | null;
  // Every decorator extends IteratorIterator, whose twin would not do the decorator's work.
  const isTwin = typeof parent === 'function' && twinOf((parent as { name: string }).name) !== 'IteratorIterator';
  return twinOf(refuser.name) ?? (isTwin ? twinOf(parent) : undefined);
}

/** The way out for a synchronous class that was given an async iterator. */
export function adviceFor(refuser: Refuser = ''): string {
  const twin = twinOf(refuser);
  return `use ${twin ? `Async${twin}` : 'AsyncIterators, AsyncIteratorIterator or toAsyncIterator()'} from spl-iterators/async`;
}
