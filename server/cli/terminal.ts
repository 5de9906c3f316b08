import { once } from 'node:events';

const MAX_WARNINGS_SHOWN = 20;
const QUIET_MS = 1000;
const TERMINAL_EVERY_MS = 100;
const LOG_EVERY_MS = 5000;
const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

/** Held until the input is known to be usable, so that a refusal is one message. */
export class Warnings {
  private readonly shown: string[] = [];
  private hidden = 0;

  constructor(private readonly showAll = false) {}

  add(warnings: readonly string[]): void {
    for (const warning of warnings) {
      if (this.showAll || this.shown.length < MAX_WARNINGS_SHOWN) this.shown.push(warning);
      else this.hidden++;
    }
  }

  print(): void {
    for (const warning of this.shown) process.stderr.write(`warning: ${warning}\n`);
    if (this.hidden > 0) process.stderr.write(`warning: ${this.hidden} more. Pass --all-warnings to see them.\n`);
  }
}

export interface ProgressMeter {
  show: (done: number, total: number) => void;
  clear: () => void;
}

/** Silent for quick work. A terminal gets one line that is rewritten; a log gets a line now and then. */
export function progressMeter(label: string): ProgressMeter {
  const { isTTY } = process.stderr;
  let nextMs = performance.now() + (isTTY ? QUIET_MS : LOG_EVERY_MS);
  return {
    show(done, total) {
      if (performance.now() < nextMs) return;
      nextMs = performance.now() + (isTTY ? TERMINAL_EVERY_MS : LOG_EVERY_MS);
      const text = `${label}: ${Math.floor((100 * done) / total)} %`;
      const bar = '#'.repeat(Math.round((BAR_WIDTH * Math.min(done, total)) / total)).padEnd(BAR_WIDTH, '-');
      process.stderr.write(isTTY ? `${CLEAR_LINE}[${bar}] ${text}` : `${text}\n`);
    },
    clear() {
      if (isTTY) process.stderr.write(CLEAR_LINE);
    },
  };
}

/** Waits for a slow reader, so that long output does not pile up in memory. */
export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

export function printJson(value: unknown): Promise<void> {
  return print(`${JSON.stringify(value, null, 2)}\n`);
}
