/** First in, first out, in constant time: an array's `shift` moves all its items once it is long. */
export class Queue<Item> {
  #incoming: Item[] = [];
  #outgoing: Item[] = [];

  get size(): number {
    return this.#incoming.length + this.#outgoing.length;
  }

  add(item: Item): void {
    this.#incoming.push(item);
  }

  take(): Item | undefined {
    if (!this.#outgoing.length) this.#outgoing = this.#incoming.splice(0).reverse();
    return this.#outgoing.pop();
  }

  clear(): void {
    this.#incoming = [];
    this.#outgoing = [];
  }
}
