import { availableParallelism } from "node:os";
import { checkCount, phraseText } from "@tailcast/core/internal";
import { Argument, Command } from "commander";
import { phraseWithPlace } from "../../cli/src/input/crash-place";
import { limitStudy } from "./limits/limits";
import { returnLevelStudy } from "./ours/return-levels";
import { forwardStudy, simulatedStudy } from "./skill/forward";
import { modelStudy } from "./skill/models";
import { placeStudy } from "./skill/places";
import { shortArchiveStudy } from "./skill/short-archives";
import { skillStudy } from "./skill/yearly";
import { COMMAND_RACES, commandStudy } from "./speed/commands";
import { crpsStudy } from "./speed/crps";
import { evdStudy } from "./speed/evd";
import { fetchStudy } from "./speed/fetch";
import { gribStudy } from "./speed/grib";
import { growthStudy } from "./speed/growth";
import { speedStudy, timeOurs } from "./speed/quantreg";
import { recordStudy } from "./speed/records";
import { regionStudy } from "./speed/region";
import { stationStudy } from "./speed/stations";
import { covariatesStudy, coverageStudy, scaledStudy, verdictStudy } from "./studies/ours";
import { paperStudy } from "./studies/paper";

const count = (text: string): number => checkCount(Number(text), "a count");
const program = new Command("bench").description(
  "Tailcast's benchmarks. TAILCAST_DATA names the folder of real data and published figures.",
);

/** A command that prints what its study returns. */
function study<Options>(
  name: string,
  description: string,
  run: (options: Options) => string | Promise<string>,
): Command {
  return program
    .command(name)
    .description(description)
    .action(async (options) => console.log(await run(options)));
}

/** Adds the flags of a study that repeats a simulation. */
function replicated(command: Command, replications: number): Command {
  return command
    .option("--replications <n>", "samples per cell", count, replications)
    .option("--jobs <n>", "threads", count, availableParallelism())
    .option("--results <folder>", "where finished work is kept, so that a run can be resumed", ".bench");
}

const paper = study("paper", "the paper's simulation study and its claims", paperStudy);
replicated(paper, 500).option(
  "--side-replications <n>",
  "samples per cell for the selectors, threshold levels and kernel",
  count,
  50,
);
for (const part of ["threshold", "tail", "bandwidth"])
  paper.option(
    `--${part} <module>`,
    `set cst with this ${part} plugin beside the stock one; options go after a ?`,
  );
replicated(study("scaled", "scaled on the paper's 48 cells", scaledStudy), 100);
replicated(study("covariates", "one useful covariate among ten", covariatesStudy), 100);
const coverage = study("coverage", "how often the intervals of predict hold the truth", coverageStudy);
replicated(coverage, 100).option("--rows <n>", "rows per sample", count, 1000);
replicated(
  study("verdicts", "how often a forecast that runs low is called better than the truth", verdictStudy),
  1000,
);

study(
  "return-levels",
  "how often the intervals of peaksOverThreshold and gev hold the truth",
  returnLevelStudy,
);
study("forward", "auto fitted to the past and scored on what follows, beside the rivals", forwardStudy);
study("simulated", "the same on the simulated archives that auto was designed on", simulatedStudy);
study("places", "auto at places without a gauge, beside the rivals", placeStudy);
study("models", "auto with several weather models, at Toulouse and on simulated archives", modelStudy);
study("short", "how often auto is exceeded after a short archive, on the real data sets", shortArchiveStudy);
study("skill", "every method's skill on the real data sets, beside the peers'", skillStudy);
study("speed", "our time and memory beside R's quantreg, on one thread", speedStudy);
study(
  "peers",
  "return levels beside R's evd, and the CRPS beside Python's scoringrules",
  () => evdStudy() + crpsStudy(),
);
study("records", "time and memory of return-levels, as the stations grow tenfold", recordStudy);
study("stations", "the time of a fit with kriging, as the stations grow tenfold", stationStudy);
study("region", "predict --region, beside as many rows at stations", regionStudy);
study("grib", "time and memory of extract on a global run, beside ecCodes' own decoding", gribStudy);
study("fetch", "time and memory of fetch on chunks of the real size, beside xarray", fetchStudy);

program
  .command("limits")
  .description("how a file just past each limit on input is refused, under a cap on memory")
  .argument("[case...]", "defaults to all")
  .action(async (names: string[]) => {
    const { table, problems } = await limitStudy(names);
    console.log(table);
    if (problems.length > 0) throw new Error(problems.join("\n"));
  });

program
  .command("time <case>", { hidden: true })
  .action((name) => console.log(JSON.stringify(timeOurs(name))));

const RACES = Object.keys(COMMAND_RACES) as (keyof typeof COMMAND_RACES)[];
program
  .command("scale")
  .description("whole commands beside their peers, and their time and memory as the rows grow")
  .addArgument(new Argument("[part...]", "defaults to all").choices([...RACES, "growth"]))
  .action(async (parts: string[]) => {
    const isWanted = (part: string): boolean => parts.length === 0 || parts.includes(part);
    if (RACES.some(isWanted)) console.log(await commandStudy(RACES.filter(isWanted)));
    if (isWanted("growth")) console.log(growthStudy());
  });

program.parseAsync().catch((error: unknown) => {
  console.error(`error: ${phraseText(phraseWithPlace(error))}`);
  process.exitCode = 1;
});
