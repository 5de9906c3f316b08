import type { Command } from 'commander';

export function addLiftOffCommand(_program: Command): void {}
