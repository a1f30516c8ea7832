import type { RawTableBuilder } from "../../raw/raw-table";
import { LABEL, NO_MARK, type ScannedRowSink } from "../../raw/scanned-rows";
import type { DecimalMarks } from "./decimal-marks";
import type { RowSorter } from "./row-sorter";

/** The stages that a file's rows pass on their way into a raw table. */
interface Stages {
  readonly sorter: RowSorter;
  readonly marks: DecimalMarks;
  readonly builder: RawTableBuilder;
}

/** Leads scanned rows through the same stages as any others, where only their cells of text need to be looked at. */
export function scannedRowSink(
  width: number,
  delimiter: string,
  { sorter, marks, builder }: Stages,
): ScannedRowSink {
  const isLabel = Array.from({ length: width }, (_, place) => builder.keepsSpelling(place));

  function markOf(place: number, isPlain: boolean): number {
    // The sorter goes by the text of the first cell.
    if (place === 0 || isLabel[place]) return LABEL;
    const mark = isPlain && marks.isAllPoints ? "." : marks.settledMark(place);
    return mark === undefined || mark === delimiter ? NO_MARK : mark.charCodeAt(0);
  }

  return {
    marks: (isPlain) => new Uint8Array(width).map((_, place) => markOf(place, isPlain)),
    take(rows, firstLine, isPlain) {
      const { texts, places, firstTexts } = rows;
      // Cells without a comma can only confirm this.
      let isSettled = false;
      let row = 0;
      for (; row < rows.count; row++) {
        const from = firstTexts[row];
        const to = firstTexts[row + 1];
        if (!sorter.admit(texts[from], width - (to - from), firstLine + row)) break;
        isSettled ||= isPlain && marks.isAllPoints;
        if (isSettled) continue;
        for (let cell = from; cell < to; cell++)
          if (!isLabel[places[cell]]) texts[cell] = marks.rewrite(texts[cell], places[cell], firstLine + row);
      }
      builder.addScannedRows({ ...rows, count: row }, firstLine);
      return row;
    },
  };
}
