/** A titled Markdown table, padded so that it also reads well on a terminal. */
export function markdownTable(
  title: string,
  header: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): string {
  const cells = [header, ...rows].map((row) => row.map(String));
  const widths = header.map((_, j) => Math.max(3, ...cells.map((row) => row[j].length)));
  const line = (row: readonly string[]): string =>
    `| ${row.map((cell, j) => cell.padEnd(widths[j])).join(" | ")} |\n`;
  return `\n## ${title}\n\n${line(cells[0])}${line(widths.map((width) => "-".repeat(width)))}${cells.slice(1).map(line).join("")}`;
}

/** Three significant digits, without an exponent. */
export function threeDigits(value: number): string {
  return Math.abs(value) >= 100 ? value.toFixed(0) : value.toPrecision(3);
}

export function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}
