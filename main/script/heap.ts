/** A binary heap whose top is the item that comes before all others. */
export class Heap<Item> {
  readonly #items: Item[]
  readonly #isBefore: (a: Item, b: Item) => boolean

  /** Takes the array over. */
  constructor(items: Item[], isBefore: (a: Item, b: Item) => boolean) {
    this.#items = items
    this.#isBefore = isBefore
    for (let at = (items.length >> 1) - 1; at >= 0; at--) this.#sink(at)
  }

  get top(): Item | undefined {
    return this.#items[0]
  }

  dropTop(): void {
    const last = this.#items.pop()!
    if (this.#items.length === 0) return
    this.#items[0] = last
    this.#sink(0)
  }

  /** For after the top item has changed. */
  settleTop(): void {
    this.#sink(0)
  }

  #sink(at: number): void {
    const items = this.#items
    const item = items[at]!
    for (let child = 2 * at + 1; child < items.length; child = 2 * at + 1) {
      if (child + 1 < items.length && this.#isBefore(items[child + 1]!, items[child]!)) child++
      if (!this.#isBefore(items[child]!, item)) break
      items[at] = items[child]!
      at = child
    }
    items[at] = item
  }
}
