// Loaded before each Node process that is timed. The peak includes that of its threads.
process.on('exit', () => {
  const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
  require('node:fs').writeFileSync(process.env.BENCH_FIGURES, JSON.stringify({ megabytes }));
});
