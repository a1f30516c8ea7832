/** A number to at most so many significant digits. */
export function short(value: number, digits = 3): string {
  return Number.isFinite(value) ? String(Number(value.toPrecision(digits))) : "n/a";
}

export function skillText(value: number): string {
  return Number.isFinite(value) ? value.toFixed(3) : "n/a";
}

export function intervalText([low, high]: readonly [number, number]): string {
  return Number.isFinite(low + high) ? `${skillText(low)} to ${skillText(high)}` : "unbounded";
}

export function levelName(level: number): string {
  return `Level ${short(level, 6)}`;
}

export function countText(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** An axis label. Many files do not state their unit. */
export function withUnits(name: string, units = "data units"): string {
  return `${name} (${units})`;
}
