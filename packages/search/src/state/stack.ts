/** A list of integers that keeps its buffer when emptied, unlike an array. */
export class Stack {
  items = new Int32Array(64);
  size = 0;

  push(item: number): void {
    if (this.size === this.items.length) this.#grow();
    this.items[this.size++] = item;
  }

  pop(): number {
    return this.items[--this.size];
  }

  #grow(): void {
    const items = new Int32Array(2 * this.size);
    items.set(this.items);
    this.items = items;
  }
}
