const PRICE_RANGE = 1000;

/**
 * What weight is worth, in units of cost. It turns every objective into one energy, cost less worth, so that a site
 * dropped by one move can be made up for by another move far away.
 *
 * A unit of weight is worth `price` at `target`. It is worth more below and less above, and nothing from
 * `target + breadth` on. With an infinite breadth this is the prize objective.
 */
export class WeightPricing {
  price = 1;
  target = 0;
  breadth = Infinity;
  #opening = 1;
  #streak = 0;

  /** Sets the price, from which it may then stray only so far. */
  open(price: number): void {
    this.price = this.#opening = price;
  }

  /** Changes the price by the fraction `step`, and by more the longer it has been going the same way. */
  reprice(step: number): void {
    this.#streak = this.#streak * step > 0 ? this.#streak + Math.sign(step) : Math.sign(step);
    const factor = Math.exp(step * Math.min(1 + Math.abs(this.#streak) / 50, 5));
    this.price = Math.min(Math.max(this.price * factor, this.#opening / PRICE_RANGE), this.#opening * PRICE_RANGE);
  }

  /** The weight that `cost` pays for, kept within the range where weight has a worth. */
  afford(cost: number): number {
    return Math.min(Math.max(cost / this.price, -this.breadth), 4 * this.breadth);
  }

  /** The same pricing, for a count of weight that is higher by `offset`. */
  shifted(offset: number): WeightPricing {
    const copy = new WeightPricing();
    copy.open(this.price);
    copy.target = this.target + offset;
    copy.breadth = this.breadth;
    return copy;
  }

  /** The worth of `weight`, less that of the target. */
  worth(weight: number): number {
    const surplus = Math.min(weight - this.target, this.breadth);
    return this.price * surplus * (1 - surplus / (2 * this.breadth));
  }

  /** What the moves try to lower. */
  energy({ cost, weight }: { readonly cost: number; readonly weight: number }): number {
    return cost - this.worth(weight);
  }
}
