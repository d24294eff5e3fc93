#!/usr/bin/env node
import { main } from './main.js';

// A reader that stops early, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exitCode = 2;
});

process.exitCode = await main(process.argv.slice(2), process);
