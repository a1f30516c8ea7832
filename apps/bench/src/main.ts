import { availableParallelism } from "node:os";
import { checkCount, messageOf } from "@tailcast/core";
import { Command } from "commander";
import { paperStudy } from "./paper/study";

const count = (text: string): number => checkCount(Number(text), "a count");
const program = new Command("bench").description(
  "Tailcast's benchmarks. TAILCAST_DATA names the folder of real data and published figures.",
);

function study(name: string, description: string, replications: number): Command {
  return program
    .command(name)
    .description(description)
    .option("--replications <n>", "samples per cell", count, replications)
    .option("--jobs <n>", "threads", count, availableParallelism())
    .option("--results <folder>", "where finished work is kept, so that a run can be resumed", ".bench");
}

study("paper", "the paper's simulation study and its claims", 500)
  .option(
    "--side-replications <n>",
    "samples per cell for the selectors, threshold levels and kernel",
    count,
    50,
  )
  .action(async (options) => console.log(await paperStudy(options)));

program.parseAsync().catch((error: unknown) => {
  console.error(`error: ${messageOf(error)}`);
  process.exitCode = 1;
});
