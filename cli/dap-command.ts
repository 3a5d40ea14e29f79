import type { Command } from 'commander';

export function addDapCommand(_program: Command): void {}
