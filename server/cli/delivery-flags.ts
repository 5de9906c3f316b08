import type { Command } from 'commander';

export function addDeliveryFlags(_command: Command): void {}
