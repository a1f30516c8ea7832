import { type Origin, type Remark, type Station, TailcastError } from "@tailcast/core";
import {
  countText,
  type GribContent,
  type GribField,
  type GribGrid,
  type GribSession,
  HOUR,
  note,
  noted,
  prefixed,
  say,
  warning,
} from "@tailcast/core/internal";
import { type RegionPoints, regionPoints, withOrography } from "../../grid/region";
import { floorOf, namedStations, Sampling, samplingWarnings } from "../../grid/sampling";
import { gribStencilsOf } from "../../grid/stencils";
import { isBeforeStatistics } from "../../interpret/memory/format-3";
import type { ReadOptions } from "../../options/read-options";
import { isRemembered } from "../../options/remembered";
import { MOST_CELLS } from "../../raw/limits";
import type { Content, RawTableBuilder } from "../../raw/raw-table";
import type { Source } from "../../raw/source";
import { statisticNamed } from "../../spelling/statistic";
import { completenessNotes } from "./completeness";
import { MOMENT_NUMBERS, type Step, speedSteps } from "./field-store";
import { isOrography, OROGRAPHY } from "./orography";
import { type Candidate, ParameterChoice, type Wish } from "./parameter-choice";
import { memberNumbers, stepColumns } from "./step-columns";

/** Refuses an ensemble, or totals that run on from step to step, as observations. */
function checkObserved(files: string, steps: readonly Step[], members: readonly number[]): void {
  const overlaps = steps.some(
    ({ issued, valid, hours }, i) =>
      issued === steps[i - 1]?.issued && valid - hours * HOUR < steps[i - 1].valid,
  );
  if (members.length === 1 && !overlaps) return;
  throw new TailcastError(
    "BAD_DATA",
    `${files}: ${overlaps ? "running totals" : `${members.length} members`} are no observations; give an analysis with one value for each period`,
  );
}

function wishOf(options: ReadOptions, content: Content): Wish {
  const { obs, obsParameter, parameter, model } = options;
  if (content === "observations")
    return obsParameter === undefined
      ? { asked: obs, option: "obs" }
      : { asked: obsParameter, option: "obsParameter" };
  const wish = { asked: parameter, option: "parameter" } as const;
  if (!isRemembered(options, "parameter")) return wish;
  return { ...wish, codes: model?.input?.gribCodes, isByName: isBeforeStatistics(model) };
}

/** The steps of what was chosen: of its members, or else of their mean and spread. Components become the wind's speed. */
function stepsOf(files: string, chosen: readonly Candidate[]) {
  const parts = chosen.map((candidate) => {
    const moments = candidate.store.ofMoments();
    const store = moments ?? candidate.store;
    const { steps, notes } = store.finish();
    const { first, precision } = store;
    if (first) return { steps, notes, first, precision, isOfMoments: moments !== undefined };
    throw new TailcastError(
      "BAD_DATA",
      `${files}: no forecast is left (${noted(notes).notes.join("; ")}); give the members' later steps`,
    );
  });
  const [own, other] = parts;
  if (!other) return own;
  if (own.isOfMoments || other.isOfMoments)
    throw new TailcastError(
      "BAD_DATA",
      `${files}: the ensemble's mean speed does not follow from the means of its components; give the members`,
    );
  const speed = note(
    "wind-speed",
    `took the speed of the wind from ${chosen.map(({ name }) => name).join(" and ")}`,
  );
  return { ...own, steps: speedSteps(own.steps, other.steps), notes: [speed, ...own.notes] };
}

/** The GRIB files among some sources. They make one table, as members and steps may be spread over them in any way. */
export class GribFiles {
  private session: GribSession | undefined;
  private readonly names: string[] = [];
  private readonly samplings = new Map<string, Sampling>();
  private readonly masked = new Set<string>();
  private readonly mirrored = new Set<string>();
  private readonly origins = new Map<string, Origin>();
  private region: RegionPoints | undefined;
  private orography: Pick<GribContent, "values" | "units"> | undefined;
  private readonly wish: Wish;
  private readonly choice: ParameterChoice;

  constructor(
    private readonly options: ReadOptions,
    private readonly content: Content,
  ) {
    this.wish = wishOf(options, content);
    this.choice = new ParameterChoice(this.wish);
  }

  async add(source: Source): Promise<void> {
    const { grib } = this.options;
    if (!grib)
      throw new TailcastError(
        "BAD_DATA",
        `${source.name} is GRIB, which needs a decoder; pass gribReader() of @tailcast/grib as the option grib`,
      );
    this.names.push(source.name);
    this.session ??= await grib({
      parameter: () => this.choice.name,
      others: [...this.choice.others, ...(this.options.region ? OROGRAPHY : [])],
      pointsOn: (grid, file) => this.pointsOn(grid, file),
      onField: (field) => this.take(field),
      mostFields: Math.floor(MOST_CELLS / (this.options.stations?.length || 1)),
    });
    await this.session.add(source);
    if (!this.choice.isInDoubt) return;
    // The rest of this file completes the list of choices, and the rest of an archive would only delay it.
    await this.session.finish();
    this.choice.settle(this.name);
  }

  /** Waits for the decoding, and adds the table as one file. */
  async addTo(builder: RawTableBuilder): Promise<void> {
    if (!this.session) return;
    await this.session.finish();
    const { name } = this;
    const chosen = this.choice.settle(name);
    const called = chosen.map((own) => own.name).sort();
    const parameter = this.wish.asked ?? called.join();
    const { steps, notes, first, precision, isOfMoments } = stepsOf(name, chosen);
    const numbers = memberNumbers(steps);
    const isObserved = this.content === "observations";
    if (isObserved) checkObserved(name, steps, numbers);
    const hasSpread = isOfMoments && numbers.includes(MOMENT_NUMBERS.spread);
    const nameOf = (number: number): string => {
      if (isObserved) return this.options.obs ?? parameter;
      if (hasSpread) return number === MOMENT_NUMBERS.mean ? "mean" : "sd";
      return `${called.length > 1 ? "speed" : called[0]}[${isOfMoments ? "mean" : number}]`;
    };
    const members = new Map(numbers.map((number) => [number, nameOf(number)]));
    const names = [...members.values()];
    const columns = stepColumns(steps, this.stations ?? [], members);
    builder.startFile(name, [...columns.keys()], 1, {
      format: "grib",
      isGrid: true,
      region:
        this.region && this.orography
          ? withOrography(this.region, this.orography.values, this.orography.units)
          : this.region,
      parameter,
      gribCodes: chosen.flatMap(({ codes }) => [...codes]).sort(),
      origins: [...this.origins.values()],
      units: new Map(names.map((column) => [column, first.units])),
      roles: {
        time: "date",
        issueTime: "issue_time",
        station: "station",
        lead: "lead",
        ...(isObserved ? { obs: names[0] } : { members: hasSpread ? [] : names }),
      },
      period: {
        // Any other step type, such as a variance, is at least no sum.
        statistic: statisticNamed(first.stepType) ?? "mean",
        totals: first.stepType === "accum" ? { precision } : undefined,
      },
      remarks: [
        ...[...completenessNotes(parameter, steps, numbers, isOfMoments), ...notes].map((own) =>
          prefixed(`${name}: `, own),
        ),
        ...chosen.flatMap((own) => this.choice.warningsOn(own)),
        ...this.warnings(),
      ],
    });
    builder.addColumns([...columns.values()]);
  }

  close(): void {
    this.session?.close();
  }

  /** What messages call all the files. */
  private get name(): string {
    const [first, ...others] = this.names;
    return others.length > 0 ? `${first} and ${countText(others.length, "more file")}` : first;
  }

  private get stations(): readonly Station[] | undefined {
    return this.region?.stations ?? this.options.stations;
  }

  /** A region's points are those of the first grid. On any other, they are stations. */
  private async samplingOn(grid: GribGrid, file: string): Promise<Sampling> {
    const { region, interpolation } = this.options;
    if (region && !this.region) {
      const { stencils, ...points } = regionPoints(file, grid, region);
      this.region = points;
      return new Sampling(file, points.stations, stencils);
    }
    const { stations } = this;
    if (stations)
      return new Sampling(file, stations, await gribStencilsOf(file, grid, stations, interpolation));
    throw new TailcastError(
      "BAD_DATA",
      say`${file} holds a grid; give ${{ option: "stations" }} a file with the columns station, lat and lon, for the points to take from it`,
    );
  }

  private async pointsOn(grid: GribGrid, file: string): Promise<Int32Array> {
    const sampling = await this.samplingOn(grid, file);
    this.samplings.set(grid.id, sampling);
    const isMirrored = ({ point }: { point: number }): boolean =>
      grid.hasMirroredRows && Math.floor(point / (grid.rowLength ?? 1)) % 2 === 1;
    for (const id of sampling.stationsWhere((stencil) => stencil.some(isMirrored))) this.mirrored.add(id);
    return sampling.points;
  }

  private take(field: GribField): void {
    if (this.options.region && isOrography(field)) {
      const { grid, values, units } = field.content;
      this.orography = { values: (this.samplings.get(grid) as Sampling).sample(values, new Set()), units };
      return;
    }
    this.choice.take(field, (content) => {
      const { grid, origin, units } = content;
      if (origin) this.origins.set(`${origin.centre} ${origin.cycle}`, origin);
      const floor = this.content === "observations" ? floorOf(this.options.variable, units) : undefined;
      const values = (this.samplings.get(grid) as Sampling).sample(content.values, this.masked, floor);
      return { ...content, values, place: `${field.file}, message ${field.message}` };
    });
  }

  private warnings(): Remark[] {
    const offGrid = new Set([...this.samplings.values()].flatMap((sampling) => sampling.offGrid));
    const warnings = samplingWarnings(offGrid, this.region ? [] : this.masked);
    if (this.mirrored.size > 0)
      warnings.push(
        warning(
          "mirrored-rows",
          `every second row is stored backwards, and ecCodes reads it forwards, so the values of ${namedStations(this.mirrored)} come from the other side of the grid; rewrite the file with grib_set -s swapScanningAlternativeRows=1`,
          { stations: [...this.mirrored] },
        ),
      );
    return warnings;
  }
}
