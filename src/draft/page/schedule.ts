/** A task waits this many times as long as it last took, so it never takes more than a small share of the time. */
const REST_FACTOR = 10;
const LONGEST_WAIT = 1000;

/** Runs a task soon after it is asked for, once for many requests: at once in a small form, and later in a large one. */
export class Schedule {
  #timer?: number;
  #wait = 0;

  constructor(readonly task: () => void) {}

  request(): void {
    this.#timer ??= setTimeout(() => this.runNow(), this.#wait);
  }

  runNow(): void {
    this.cancel();
    const start = performance.now();
    this.task();
    this.#wait = Math.min((performance.now() - start) * REST_FACTOR, LONGEST_WAIT);
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
