// Preloaded into a measured server: answers each message from its parent with what all its threads have used.
import process from 'node:process';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  process.on('message', () => process.send(process.resourceUsage()));
  process.channel.unref();
}
