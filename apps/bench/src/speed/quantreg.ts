import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { TailcastError } from "@tailcast/core";
import { median } from "simple-statistics";
import { markdownTable, threeDigits } from "../markdown";
import { execute, hardware, megabytesOf, runNode, scratchPath, timed } from "../measure";
import { SPEED_CASES } from "./cases";

const PEER = fileURLToPath(new URL("../quantreg.R", import.meta.url));
/** quantreg's interior point methods stop at a duality gap of 1e-6, so they agree no better than this. */
const AGREEMENT = 1e-4;
/** Odd, so that the median is a time that was measured. */
const REPEATS = 11;

interface Timing {
  readonly answer: number[];
  readonly seconds: number;
}

/** Our side of one case. The first call includes the compiler's warm-up, and is reported apart. */
export function timeOurs(name: string): Timing & { readonly first: number } {
  const { run } = SPEED_CASES[name]();
  const [first, ...rest] = Array.from({ length: 1 + REPEATS }, () => timed(run));
  return {
    answer: Array.from(first.result),
    first: first.seconds,
    seconds: median(rest.map(({ seconds }) => seconds)),
  };
}

/** Times each case here and in R, one after the other on one thread, and fails if the answers differ. */
export function speedStudy(): string {
  const rows = Object.entries(SPEED_CASES).map(([name, make]) => {
    const { peerInput, distance } = make();
    const child = runNode(process.argv[1], "time", name);
    const ours: ReturnType<typeof timeOurs> = JSON.parse(child.stdout);
    const input = scratchPath("case.json");
    writeFileSync(input, JSON.stringify(peerInput()));
    const peer: Timing & { method: string; kilobytes: number } = JSON.parse(
      execute("Rscript", [PEER, input]).stdout,
    );
    const gap = distance(ours.answer, peer.answer);
    if (!(gap < AGREEMENT)) throw new TailcastError("NOT_CONVERGED", `${name}: the answers differ by ${gap}`);
    return [
      name,
      threeDigits(1000 * ours.seconds),
      `${threeDigits(1000 * peer.seconds)} (${peer.method})`,
      threeDigits(peer.seconds / ours.seconds),
      threeDigits(peer.seconds / ours.first),
      `${child.megabytes} / ${megabytesOf(peer.kilobytes)}`,
      gap.toExponential(0),
    ];
  });
  return markdownTable(
    `Against quantreg, on ${hardware()}`,
    [
      "case",
      "ours, ms",
      "quantreg, ms",
      "times as fast",
      "on the first call",
      "peak MB, ours / R",
      "answers differ by",
    ],
    rows,
  );
}
