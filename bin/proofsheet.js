#!/usr/bin/env node
import { isCommand, parseWindowArguments } from '../scripts/lib/arguments.js';
import { openWindow, runCommand } from '../scripts/lib/launcher.js';
import { runScript } from '../scripts/lib/script.js';

const args = process.argv.slice(2);

await runScript(() =>
  isCommand(args) ? runCommand(args) : openWindow(parseWindowArguments(args, process.cwd())),
);
