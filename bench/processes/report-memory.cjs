// Loaded before each timed process, and before one that it starts: adds its peak resident kilobytes to a file.
process.on('exit', () =>
  require('node:fs').appendFileSync(process.env.BENCH_MEMORY_FILE, `${process.resourceUsage().maxRSS}\n`),
);
