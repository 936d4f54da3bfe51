export { createExact, exactAlgorithm, exactFits } from "./algorithm.js";
export { CutPool } from "./cuts/pool.js";
export { Borrower } from "./sharing/borrower.js";
export { Lender } from "./sharing/lender.js";
export type { Helper, Loan, Repayment } from "./sharing/loan.js";
