/*
 * Caprara and Fischetti's {0, ½}-cuts: half the sum of some nearly tight integer rows, rounded up. They include the
 * blossom, comb and F-partition inequalities. The sums are found by Gaussian elimination modulo 2.
 */

import { type Constraint, violation } from "../model/constraint.js";
import type { Model } from "../model/model.js";

const MOST_CUTS = 30;
const LEAST_VIOLATION = 0.05;
const MOST_ROWS = 5000;
/** Adding up dense rows is slow, so a round stops after reading this many entries. */
const MOST_ENTRIES = 1e6;

/** A sum of rows, modulo 2. */
interface Combination {
  /** First a bit for each fractional variable, then a bit for each row in the sum. */
  readonly bits: Int32Array;
  isOdd: boolean;
  slack: number;
}

/** Cuts that `point` violates, made from those of `candidates` whose numbers are all small integers. */
export function zeroHalfCuts(model: Model, candidates: readonly Constraint[], point: Float64Array): Constraint[] {
  // An odd coefficient is evened out with the variable's nearer bound, which costs this much slack.
  const price = (variable: number): number => Math.min(point[variable], 1 - point[variable]);
  const fractional: number[] = [];
  for (let variable = 0; variable < point.length; variable++) if (price(variable) > 1e-6) fractional.push(variable);
  fractional.sort((a, b) => price(b) - price(a));
  const bitOf = new Int32Array(point.length).fill(-1);
  for (let bit = 0; bit < fractional.length; bit++) bitOf[fractional[bit]] = bit;

  const isUseful = (row: Constraint): boolean =>
    row.integral && -violation(row, point) < 0.4 && row.columns.some((variable) => bitOf[variable] >= 0);
  const rows = candidates.filter(isUseful).slice(0, MOST_ROWS);
  model.run.spend(candidates.reduce((sum, row) => sum + row.columns.length, 0));
  const variableWords = (fractional.length + 31) >> 5;
  const words = variableWords + ((rows.length + 31) >> 5);
  const store = new Int32Array(words * rows.length);
  let sums = rows.map((row, index): Combination => {
    const bits = store.subarray(index * words, (index + 1) * words);
    let parity = row.lower & 1;
    for (let i = 0; i < row.columns.length; i++) {
      if ((row.values[i] & 1) === 0) continue;
      const bit = bitOf[row.columns[i]];
      if (point[row.columns[i]] > 0.5) parity ^= 1;
      if (bit >= 0) bits[bit >> 5] ^= 1 << bit;
    }
    bits[variableWords + (index >> 5)] = 1 << index;
    return { bits, isOdd: parity === 1, slack: Math.max(0, -violation(row, point)) };
  });
  sums.sort((a, b) => Math.round(1e6 * (a.slack - b.slack)));

  const found = new Map<string, { members: number[]; loss: number }>();
  const consider = (sum: Combination): void => {
    if (!sum.isOdd) return;
    let loss = sum.slack;
    for (let word = 0; word < variableWords && loss < 1; word++) {
      for (let rest = sum.bits[word]; rest !== 0; rest &= rest - 1) loss += price(fractional[lowestBit(word, rest)]);
    }
    if (loss > 1 - 2 * LEAST_VIOLATION) return;
    const members: number[] = [];
    for (let word = variableWords; word < words; word++) {
      for (let rest = sum.bits[word]; rest !== 0; rest &= rest - 1) members.push(lowestBit(word - variableWords, rest));
    }
    found.set(members.join(), { members, loss });
  };
  sums.forEach(consider);
  for (let bit = 0; bit < fractional.length && found.size < 10 * MOST_CUTS; bit++) {
    const holders = sums.filter((sum) => sum.bits[bit >> 5] & (1 << bit));
    model.run.spend(sums.length / 2 + (holders.length * words) / 2);
    const pivot = holders[0];
    if (!pivot || pivot.slack >= price(fractional[bit])) continue;
    for (const sum of holders.slice(1)) {
      for (let word = 0; word < words; word++) sum.bits[word] ^= pivot.bits[word];
      sum.isOdd = sum.isOdd !== pivot.isOdd;
      sum.slack += pivot.slack;
      consider(sum);
    }
    sums = sums.filter((sum) => sum !== pivot);
  }
  const merit = ({ members, loss }: { members: number[]; loss: number }): number =>
    (1 - loss) / Math.sqrt(members.length);
  const cuts: Constraint[] = [];
  let entries = 0;
  for (const { members } of [...found.values()].sort((a, b) => merit(b) - merit(a))) {
    const summed = members.map((index) => rows[index]);
    entries += summed.reduce((sum, row) => sum + row.columns.length, 0);
    if (cuts.push(halve(model, summed, point)) >= MOST_CUTS || entries > MOST_ENTRIES) break;
  }
  model.run.spend(entries);
  return cuts;
}

function lowestBit(word: number, bits: number): number {
  return 32 * word + 31 - Math.clz32(bits & -bits);
}

function halve({ builder }: Model, rows: Constraint[], point: Float64Array): Constraint {
  let lower = 0;
  let quota = 0;
  for (const row of rows) {
    for (let i = 0; i < row.columns.length; i++) builder.add(row.columns[i], row.values[i]);
    lower += row.lower;
    quota = Math.max(quota, row.quota);
  }
  const { columns, values } = builder.atLeast(lower);
  for (let i = 0; i < columns.length; i++) {
    const roundsDown = (values[i] & 1) === 1 && point[columns[i]] > 0.5;
    if (roundsDown) lower--;
    builder.add(columns[i], roundsDown ? Math.floor(values[i] / 2) : Math.ceil(values[i] / 2));
  }
  return builder.atLeast(Math.ceil(lower / 2), quota);
}
