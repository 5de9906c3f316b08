interface Entry {
  dueMs: number;
  finished: Promise<void>;
  finish: () => void;
}

/**
 * Runs `work` on items as they fall due, longest due first, and never twice at once on one item.
 * Asking again can bring an item forward but not put it off, so a steady stream starves nothing.
 */
export class WorkQueue<Item> {
  private readonly waiting = new Map<Item, Entry>();
  private readonly running = new Map<Item, Entry>();
  private timer?: NodeJS.Timeout;
  private timerDueMs = Infinity;
  private closed = false;

  /** `work` handles its own errors. */
  constructor(
    private readonly work: (item: Item) => Promise<void>,
    private readonly concurrency: number,
  ) {}

  request(item: Item, delayMs: number): void {
    if (this.closed) return;
    const dueMs = performance.now() + delayMs;
    const entry = this.waiting.get(item);
    if (entry) entry.dueMs = Math.min(entry.dueMs, dueMs);
    else {
      let finish = (): void => {};
      const finished = new Promise<void>((resolve) => (finish = resolve));
      this.waiting.set(item, { dueMs, finished, finish });
    }
    this.wakeAt(dueMs);
  }

  /** Hurries the work asked for so far on this item, and resolves when it is done. */
  async flush(item: Item): Promise<void> {
    if (this.waiting.has(item)) this.request(item, 0);
    await (this.waiting.get(item) ?? this.running.get(item))?.finished;
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.timer);
    for (const { finish } of this.waiting.values()) finish();
    this.waiting.clear();
    await Promise.all([...this.running.values()].map(({ finished }) => finished));
  }

  private wakeAt(dueMs: number): void {
    if (dueMs >= this.timerDueMs) return;
    clearTimeout(this.timer);
    this.timerDueMs = dueMs;
    this.timer = setTimeout(
      () => {
        this.timerDueMs = Infinity;
        this.startDue();
      },
      Math.max(0, dueMs - performance.now()),
    );
  }

  private startDue(): void {
    while (this.running.size < this.concurrency) {
      let next: [Item, Entry] | undefined;
      for (const candidate of this.waiting) {
        if (!this.running.has(candidate[0]) && candidate[1].dueMs < (next?.[1].dueMs ?? Infinity)) next = candidate;
      }
      if (!next) return;
      const [item, entry] = next;
      if (entry.dueMs > performance.now()) return this.wakeAt(entry.dueMs);
      this.waiting.delete(item);
      this.running.set(item, entry);
      void this.work(item).finally(() => {
        this.running.delete(item);
        entry.finish();
        // Through a timer, so that requests and readings get their turn between items.
        if (!this.closed) this.wakeAt(performance.now());
      });
    }
  }
}
