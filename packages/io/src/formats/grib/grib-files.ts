import { type Remark, TailcastError } from "@tailcast/core";
import {
  countText,
  type GribField,
  type GribGrid,
  type GribSession,
  HOUR,
  noted,
  prefixed,
  say,
  warning,
} from "@tailcast/core/internal";
import { namedStations, Sampling, samplingWarnings } from "../../grid/sampling";
import { gribStencilsOf } from "../../grid/stencils";
import type { ReadOptions } from "../../options/read-options";
import { MOST_CELLS } from "../../raw/limits";
import type { Content, RawTableBuilder } from "../../raw/raw-table";
import type { Source } from "../../raw/source";
import { STEP_STATISTICS } from "../step-types";
import { completenessNotes } from "./completeness";
import { FieldStore, type Step } from "./field-store";
import { ParameterChoice } from "./parameter-choice";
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

/** The GRIB files among some sources. They make one table, as members and steps may be spread over them in any way. */
export class GribFiles {
  private session: GribSession | undefined;
  private readonly names: string[] = [];
  private readonly samplings = new Map<string, Sampling>();
  private readonly masked = new Set<string>();
  private readonly mirrored = new Set<string>();
  private readonly store = new FieldStore();
  private readonly choice: ParameterChoice;

  constructor(
    private readonly options: ReadOptions,
    private readonly content: Content,
  ) {
    const option = content === "forecasts" ? "parameter" : "obs";
    this.choice = new ParameterChoice(options[option], option);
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
    const { name, store } = this;
    const parameter = this.choice.settle(name);
    const { steps, notes } = store.finish();
    const { first, precision } = store;
    if (!first)
      throw new TailcastError(
        "BAD_DATA",
        `${name}: no forecast is left (${noted(notes).notes.join("; ")}); give the members' later steps`,
      );
    const numbers = memberNumbers(steps);
    const isObserved = this.content === "observations";
    if (isObserved) checkObserved(name, steps, numbers);
    const members = new Map(
      numbers.map((number) => [number, isObserved ? parameter : `${first.parameter}[${number}]`]),
    );
    const names = [...members.values()];
    const columns = stepColumns(steps, this.options.stations ?? [], members);
    builder.startFile(name, [...columns.keys()], 1, {
      format: "grib",
      isGrid: true,
      parameter,
      units: new Map(names.map((column) => [column, first.units])),
      roles: {
        time: "date",
        issueTime: "issue_time",
        station: "station",
        lead: "lead",
        ...(isObserved ? { obs: parameter } : { members: names }),
      },
      period: {
        // An instant, be it of the depth of snow, is gathered by its mean.
        statistic: STEP_STATISTICS.get(first.stepType) ?? "mean",
        totals: first.stepType === "accum" ? { precision } : undefined,
      },
      remarks: [
        ...[...completenessNotes(parameter, steps, numbers), ...notes].map((own) =>
          prefixed(`${name}: `, own),
        ),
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

  private async pointsOn(grid: GribGrid, file: string): Promise<Int32Array> {
    const { stations, interpolation } = this.options;
    if (!stations)
      throw new TailcastError(
        "BAD_DATA",
        say`${file} holds a grid; give ${{ option: "stations" }} a file with the columns station, lat and lon, for the points to take from it`,
      );
    const sampling = new Sampling(file, stations, await gribStencilsOf(file, grid, stations, interpolation));
    this.samplings.set(grid.id, sampling);
    const isMirrored = ({ point }: { point: number }): boolean =>
      grid.hasMirroredRows && Math.floor(point / (grid.rowLength ?? 1)) % 2 === 1;
    for (const id of sampling.stationsWhere((stencil) => stencil.some(isMirrored))) this.mirrored.add(id);
    return sampling.points;
  }

  private take(field: GribField): void {
    const content = this.choice.take(field);
    if (!content) return;
    const values = (this.samplings.get(content.grid) as Sampling).sample(content.values, this.masked);
    const place = `${field.file}, message ${field.message}`;
    if (!this.choice.isInDoubt) this.store.add({ ...content, values, place, parameter: field.parameter });
  }

  private warnings(): Remark[] {
    const offGrid = new Set([...this.samplings.values()].flatMap((sampling) => sampling.offGrid));
    const warnings = samplingWarnings(offGrid, this.masked);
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
