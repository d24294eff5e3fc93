#!/usr/bin/env node
// Starts the bundled program. It imports nothing of ours, so that even a failure to load gives status 2.
// Node's own status for an error is 1, which would mean that the model failed.
import module from 'node:module';

function crash(error: unknown): never {
  const cause = (error instanceof Error ? error.message : String(error)).replace(/\p{Cc}|##\[/gu, ' ');
  process.stderr.write(
    `error: bpea-test crashed: ${cause}\nThis is a bug in bpea-test or in its installation. Please report it.\n`,
  );
  process.exit(2);
}

process.on('uncaughtException', crash);
// Node has it from version 22 on.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
import('./start.js').then(({ start }) => start(process.argv.slice(2))).catch(crash);
