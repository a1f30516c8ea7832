// The commands that lead from a list of gauges to a forecast each morning.

import type { Command } from "commander";
import { addFetchDataFlags } from "./data-flags";
import { addRunFlags, examples, variableOption } from "./flags";
import * as parse from "./parse";

const EXAMPLE = "tailcast init --example";

export function defineFetch(program: Command): void {
  const command = program
    .command("fetch")
    .description("add to a folder the runs of an archive that it lacks, at your stations")
    .argument(
      "<source>",
      "ecmwf-ens, aifs-ens or gefs; or a Zarr store or Icechunk repository, as a path or a URL",
    )
    .requiredOption("--stations <file>", "station, lat, lon: the points to take from the grid")
    .requiredOption("--out <folder>", "it gets a file for each run, and every command reads it")
    .option("--max-lead <span>", "the last lead that is wanted, such as 10d (default: all)", parse.window)
    .addOption(variableOption())
    .action(async (source, flags) => (await import("./commands/fetch")).run(source, flags));
  addFetchDataFlags(command)
    .optionsGroup("Network (HTTPS_PROXY, HTTP_PROXY and NO_PROXY are honoured):")
    .option("--catalog <url>", "the STAC catalogue in which a name is looked up (default: dynamical.org's)")
    .option(
      "--timeout <seconds>",
      "the silence after which a request has failed (default: 15)",
      parse.seconds,
    )
    .option("--retries <n>", "how often a failed request is made again (default: 4)", parse.wholeNumber);
  examples(
    addRunFlags(command, { isRandom: false }),
    `${EXAMPLE} sample && tailcast fetch sample/simulated.zarr --stations sample/stations.csv --max-lead 2d --out runs`,
  );
}

export function defineInit(program: Command): void {
  const command = program
    .command("init")
    .description("write the settings of a morning run, with sample stations and warning levels")
    .argument("[folder]", "where to write them", ".")
    .option("--example", "also write a small simulated archive and its gauges, so that run needs no network")
    .option("--now <time>", "the ISO time around which the example lies (default: the clock)")
    .action(async (folder, flags) => (await import("./commands/init")).run(folder, flags));
  examples(addRunFlags(command, { isRandom: false }), "tailcast init river-board");
}

export function defineRun(program: Command): void {
  const command = program
    .command("run")
    .description(
      "fetch what is new, refit when that is due, forecast, verify and notify; exit with 0, 3 if in doubt, or 1",
    )
    .argument("[settings]", "a file from tailcast init, or its folder", "tailcast.yaml")
    .option("--now <time>", "act as at this ISO time, for tests and replays (default: the clock)")
    .action(async (settings, flags) => (await import("./commands/run")).run(settings, flags, program));
  examples(addRunFlags(command, { isRandom: false }), `${EXAMPLE} trial && tailcast run trial/tailcast.yaml`);
}
