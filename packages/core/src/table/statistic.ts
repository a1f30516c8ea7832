export const STATISTICS = ["sum", "mean", "max", "min", "instant"] as const;

/** How a value sums up the span of time that it stands for. */
export type Statistic = (typeof STATISTICS)[number];

/** The statistic of several values in a row, taken together. */
export function gatheredAs(statistic: Statistic): Exclude<Statistic, "instant"> {
  return statistic === "instant" ? "mean" : statistic;
}

export function isExtreme(statistic: Statistic | undefined): boolean {
  return statistic === "max" || statistic === "min";
}

/** Each as CF's `cell_methods` spells it. */
export const CF_METHODS: Readonly<Record<Statistic, string>> = {
  sum: "sum",
  mean: "mean",
  max: "maximum",
  min: "minimum",
  instant: "point",
};

/** What a sentence calls such values. */
export const STATISTIC_WORDS: Readonly<Record<Statistic, string>> = {
  sum: "sums",
  mean: "means",
  max: "maxima",
  min: "minima",
  instant: "instants",
};

/** What a sentence says was done to some values. */
export const GATHERING_WORDS: Readonly<Record<Exclude<Statistic, "instant">, string>> = {
  sum: "summed",
  mean: "averaged",
  max: "took the greatest of",
  min: "took the least of",
};

/** Takes values in one by one, each with the hours that it stands for, and gives their statistic. One NaN makes that NaN. */
export class Gatherer {
  /** The hours of the values so far. */
  hours = 0;
  private first = Number.NaN;
  private total = 0;
  private readonly statistic: Exclude<Statistic, "instant">;

  constructor(statistic: Statistic) {
    this.statistic = gatheredAs(statistic);
  }

  add(value: number, hours: number): void {
    const { statistic } = this;
    if (this.hours === 0) {
      this.first = value;
      this.total = statistic === "mean" ? 0 : value;
    } else if (statistic === "sum") this.total += value;
    else if (statistic === "max") this.total = Math.max(this.total, value);
    else if (statistic === "min") this.total = Math.min(this.total, value);
    // A mean is counted from the first value, so that equal values give exactly that.
    else this.total += hours * (value - this.first);
    this.hours += hours;
  }

  /** Gives the statistic, or NaN of no values, and starts again. */
  take(): number {
    const { statistic, first, total, hours } = this;
    this.hours = 0;
    if (hours === 0) return Number.NaN;
    return statistic === "mean" ? first + total / hours : total;
  }
}
