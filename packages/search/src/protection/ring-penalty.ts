/**
 * The price of excess, as multiples of what length costs on average. An annealing that is free to cross the ring limit
 * finds better networks than one that must stay within it, or one with a fixed price.
 */
const PRICE = { first: 4, least: 0.7, most: 60 };
/** At each stage the price changes by `least`, or by so much that the steps of one annealing add up to `inAll`. */
const STEP = { least: 0.01, inAll: 6 };

/** What the rings of a network that are too long add to its energy. */
export class RingPenalty {
  /** By how much the rings pass their limit, in all. The network is valid when this is 0. */
  excess = 0;
  /** What a unit of excess adds to the energy. */
  price = 0;
  readonly #costPerLength: number;

  constructor(costPerLength: number) {
    this.#costPerLength = costPerLength;
    this.restart();
  }

  /** Starts an annealing, from a valid network. */
  restart(): void {
    this.excess = 0;
    this.price = PRICE.first * this.#costPerLength;
  }

  /** Raises the price while some ring is too long, and lowers it while none is. It is called at each of `stages`. */
  adjust(stages: number): void {
    const step = Math.max(STEP.least, STEP.inAll / stages);
    const price = this.price * Math.exp(this.excess > 0 ? step : -step);
    this.price = Math.min(Math.max(price, PRICE.least * this.#costPerLength), PRICE.most * this.#costPerLength);
  }
}
