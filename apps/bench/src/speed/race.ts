import { median } from "simple-statistics";
import { threeDigits } from "../markdown";

/** Something to time, which returns its seconds. */
export interface Runner {
  readonly name: string;
  run(): number;
}

/** The columns of {@link race}. */
export const RACE_HEADER = ["command", "seconds", "against", "seconds", "ratio", "range"];

/** Runs two things in turn, so that both meet the same changes in the machine's speed. The ratio is the median of the rounds'. */
export function race(rounds: number, own: Runner, peer: Runner): string[] {
  const pairs = Array.from({ length: rounds }, () => [own.run(), peer.run()]);
  const ratios = pairs.map(([first, second]) => first / second).sort((a, b) => a - b);
  const [ownSeconds, peerSeconds] = [0, 1].map((j) => threeDigits(median(pairs.map((pair) => pair[j]))));
  const range = [ratios[0], ratios[rounds - 1]].map(threeDigits).join(" to ");
  return [own.name, ownSeconds, peer.name, peerSeconds, threeDigits(median(ratios)), range];
}
