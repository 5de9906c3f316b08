import type { Command } from 'commander';

export function addMoveCommand(_program: Command): void {}
