import type { Command } from 'commander';

export function defineCall(_command: Command, _exit: (status: number) => void): void {}
