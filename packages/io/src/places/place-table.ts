import { TailcastError } from "@tailcast/core";
import { HEIGHT_NAME } from "@tailcast/core/internal";
import { readSource } from "../formats/read-source";
import { ColumnParser } from "../interpret/columns/column-parser";
import { UNIT_NAME, USUAL_NAMES } from "../interpret/roles/usual-names";
import type { FormatOptions } from "../options/read-options";
import { cellText } from "../raw/raw-column";
import { type RawTable, RawTableBuilder } from "../raw/raw-table";
import type { Remarks } from "../raw/remarks";
import type { Source } from "../raw/source";
import { parseDecimal } from "../spelling/cells";
import { bestNamed, isUsual } from "../spelling/column-names";
import { listed, quoted } from "../spelling/wording";

/** The usual names of each column of a list of stations, areas or warning levels, best first. */
const NAMES = {
  station: [...USUAL_NAMES.station, /^(?:id|code)$/, /^name$/],
  lat: [/^lat(?:itude)?$/],
  lon: [/^lon(?:g|gitude)?$|^lng$/],
  area: [/^area(?:id|name)?$/, /^(?:region|catchment|basin|polder)(?:id|name)?$/],
  weight: [/^weights?$/],
  amount: [/^amount$/, /^(?:threshold|value)$/],
  label: [/^label$/, /^(?:warning)?level$|^colou?r$/],
  side: [/^side$/],
  period: [/^periodhours$/],
  unit: [UNIT_NAME],
};
type Role = keyof typeof NAMES;

/** A small table that lists stations. */
export class PlaceTable {
  private readonly parser: ColumnParser;

  private constructor(
    readonly raw: RawTable,
    private readonly needs: readonly Role[],
  ) {
    this.parser = new ColumnParser(raw, {}, "forecasts");
  }

  static async read(
    source: Source,
    needs: readonly Role[],
    { encoding }: FormatOptions,
    remarks: Remarks,
  ): Promise<PlaceTable> {
    const builder = new RawTableBuilder((name) =>
      isUsual(name, [...NAMES.station, ...NAMES.area, ...NAMES.label]),
    );
    await readSource(source, builder, { encoding });
    const raw = builder.finish();
    remarks.add(...(raw.files[0].remarks ?? []));
    return new PlaceTable(raw, needs);
  }

  has(role: Role): boolean {
    return bestNamed(this.raw.columns, NAMES[role]) !== undefined;
  }

  /** Each row's text. An empty one is refused, unless there is a default. */
  texts(role: Role, byDefault?: string): string[] {
    const column = this.parser.column(this.nameOf(role));
    return Array.from(
      { length: this.raw.rows },
      (_, row) => cellText(column, row) || byDefault || this.refuse(role, row, "it has no value; fill it in"),
    );
  }

  numbers(role: Role, byDefault?: number): number[] {
    return this.texts(role, byDefault?.toString()).map((text, row) => {
      const value = parseDecimal(text);
      return Number.isFinite(value)
        ? value
        : this.refuse(role, row, `${quoted(text)} is not a number; mend it`);
    });
  }

  /** Each row's text in the column of heights, if there is one. */
  heights(): { name: string; texts: string[] } | undefined {
    const column = this.raw.columns.find(({ name }) => HEIGHT_NAME.test(name));
    return (
      column && {
        name: column.name,
        texts: Array.from({ length: this.raw.rows }, (_, row) => cellText(column, row)),
      }
    );
  }

  refuse(role: Role, row: number, problem: string): never {
    throw this.parser.cellError(this.nameOf(role), row, problem);
  }

  nameOf(role: Role): string {
    const { files, columns } = this.raw;
    const found = bestNamed(columns, NAMES[role]);
    if (found) return found.name;
    throw new TailcastError(
      "BAD_DATA",
      `${files[0].name} has no column "${role}", only ${listed(columns.map((column) => column.name))}; give it the columns ${this.needs.join(", ")}, or if those are values of its first row, mend the one that should be a number`,
    );
  }
}
