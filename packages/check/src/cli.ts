#!/usr/bin/env node
import { run } from './run.js';

const { argv, env, stdout, stderr } = process;
const hasColour = !!stdout.isTTY && !env.NO_COLOR && env.TERM !== 'dumb';
const { status, lines, notes } = run(argv.slice(2), { cwd: process.cwd(), hasColour });

// A reader such as `head` may close the pipe early.
stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
if (lines.length) stdout.write(`${lines.join('\n')}\n`);
if (notes.length) stderr.write(`${notes.join('\n')}\n`);
process.exitCode = status;
