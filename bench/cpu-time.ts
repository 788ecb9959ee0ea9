const ROUNDS = 7;

/** The least CPU time of several rounds, in milliseconds. It includes the threads that compile and collect garbage. */
export function leastCpuTime(run: () => void): number {
  const rounds = Array.from({ length: ROUNDS }, () => {
    const start = process.cpuUsage();
    run();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  return Math.min(...rounds);
}
