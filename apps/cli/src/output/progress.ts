import type { Progress } from "@tailcast/forecast";
import type { RunFlags } from "../options";

/** Milliseconds before the first report, and between reports on a terminal and in a log. */
const FIRST = 1000;
const ON_TERMINAL = 200;
const IN_LOG = 10_000;

function duration(milliseconds: number): string {
  const seconds = Math.ceil(milliseconds / 1000);
  return seconds < 120 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
}

/** Reports long work on standard error: one line that is redrawn on a terminal, and now and then a line in a log. */
export function showProgress(what: string, { quiet }: RunFlags): Progress {
  const { stderr } = process;
  const start = performance.now();
  let next = FIRST;
  return (done, total) => {
    const elapsed = performance.now() - start;
    if (quiet) return;
    if (done === total && stderr.isTTY) stderr.write("\r\x1b[K");
    if (done === total || elapsed < next) return;
    const line = `${what}: ${done} of ${total}, about ${duration((elapsed * (total - done)) / done)} left`;
    stderr.write(stderr.isTTY ? `\r${line}\x1b[K` : `${line}\n`);
    next = elapsed + (stderr.isTTY ? ON_TERMINAL : IN_LOG);
  };
}
