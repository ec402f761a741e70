const QUIET_MS = 3000;

/** Reports on stderr, and only once a run has proved long, so that short runs and pipes stay clean. */
export function createProgress(label: string): (share: number) => void {
  let reportedAt = performance.now();
  return (share) => {
    if (performance.now() - reportedAt < QUIET_MS) return;
    reportedAt = performance.now();
    process.stderr.write(`${label}: ${Math.floor(share * 100)}%\n`);
  };
}
