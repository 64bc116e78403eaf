/** The names of a table's columns, all different. The second `n` becomes `n_2`, or `n_3` if that is taken. */
export class ColumnNames {
  readonly list: string[] = [];
  readonly #taken: Set<string>;
  /** For each name that has been met, the suffix to try next. */
  readonly #suffixes = new Map<string, number>();

  constructor(names: readonly string[]) {
    this.#taken = new Set(names);
    for (const name of names) this.#add(name);
  }

  /** Adds unnamed columns until there are so many. */
  widenTo(count: number): void {
    while (this.list.length < count) this.#add('');
  }

  #add(name: string): void {
    let suffix = this.#suffixes.get(name);
    let unique = name;
    if (suffix !== undefined) while (this.#taken.has(unique)) unique = `${name}_${suffix++}`;
    this.#suffixes.set(name, suffix ?? 2);
    this.#taken.add(unique);
    this.list.push(unique);
  }
}
