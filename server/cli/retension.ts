import type { Command } from 'commander';

export function addRetensionCommand(_program: Command): void {}
