import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import type { AnchorFit, FitJob } from '../analysis/fit.js';

/** More would only add memory: reading and storing are then the slower part. */
const MAX_THREADS = 8;

/** Runs fits in worker threads. A fit that throws, or kills its thread, rejects alone. */
export class FitPool {
  private readonly workers: Piscina<FitJob, AnchorFit>;

  constructor(readonly threads: number = Math.min(MAX_THREADS, availableParallelism())) {
    const filename = createRequire(import.meta.url).resolve('#fit-worker');
    this.workers = new Piscina({ filename, minThreads: threads, maxThreads: threads, concurrentTasksPerWorker: 2 });
  }

  fit(job: FitJob): Promise<AnchorFit> {
    return this.workers.run(job);
  }

  close(): Promise<void> {
    return this.workers.destroy();
  }
}
