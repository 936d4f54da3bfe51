/** What a command needs from the process that it runs in. */
export interface Host {
  /** Writes to standard output. */
  out(text: string): void;
  /** Writes to standard error. */
  err(text: string): void;
  /** Standard input, and its file descriptor if it has one. Undefined when it is a keyboard. */
  stdin?(): (AsyncIterable<Uint8Array> & { readonly fd?: number }) | undefined;
  /** The folder of the file that standard output is redirected to, where that can be told. */
  outFolder?(): string | undefined;
  /** The width of the terminal on standard error. Undefined when there is none, and then no progress is shown. */
  columns?(): number | undefined;
  /** Called as a solver starts. From then on an interrupt should abort this signal, and not end the process. */
  interrupts?(): AbortSignal;
  /** When the command started, on the clock of `performance.now()`. Default: when `run` is called. */
  readonly startedAt?: number;
}
