/** Gives out the cheapest item first: a binary heap. */
export class Queue<T extends { readonly cost: number }> {
  readonly #items: T[] = [];

  push(item: T) {
    const items = this.#items;
    let i = items.length;
    for (; i > 0 && items[(i - 1) >> 1].cost > item.cost; i = (i - 1) >> 1) items[i] = items[(i - 1) >> 1];
    items[i] = item;
  }

  pop(): T | undefined {
    const items = this.#items;
    const last = items.pop();
    if (!last || items.length === 0) return last;
    const [first] = items;
    let i = 0;
    for (let child = 1; child < items.length; child = 2 * i + 1) {
      if (child + 1 < items.length && items[child + 1].cost < items[child].cost) child++;
      if (items[child].cost >= last.cost) break;
      items[i] = items[child];
      i = child;
    }
    items[i] = last;
    return first;
  }
}
