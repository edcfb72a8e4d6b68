/** Remembers results by an object's identity and a key. */
export class Memo<T> {
  /** Most owners only ever have one key, and a map for each would be most of the memory of a large model. */
  readonly #results = new WeakMap<
    object,
    { readonly key: string; readonly first: T; others?: Map<string, T> }
  >();
  readonly #parent: Memo<T> | undefined;

  /** It knows what its parent does, and leaves the parent as it is. */
  constructor(parent?: Memo<T>) {
    this.#parent = parent;
  }

  get(owner: object, key: string, compute: () => T): T {
    for (let memo: Memo<T> | undefined = this; memo; memo = memo.#parent) {
      const known = memo.#results.get(owner);
      if (known?.key === key) return known.first;
      if (known?.others?.has(key)) return known.others.get(key) as T;
    }
    const result = compute();
    const known = this.#results.get(owner);
    if (known) known.others = (known.others ?? new Map<string, T>()).set(key, result);
    else this.#results.set(owner, { key, first: result });
    return result;
  }
}
