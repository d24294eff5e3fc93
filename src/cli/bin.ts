#!/usr/bin/env node
import { rerunWithLargerHeap } from './larger-heap.js';
import { main } from './main.js';

// A reader that stops early, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exitCode = 2;
});

process.exitCode = rerunWithLargerHeap() ?? (await main(process.argv.slice(2), process));
