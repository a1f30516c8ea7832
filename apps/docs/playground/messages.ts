import type { Variable } from "@tailcast/core";
import type { Score, TableSummary } from "@tailcast/forecast";
import type { ReadOptions } from "@tailcast/io";
import type { FIELDS } from "./control-names";

/** Where the table comes from. Without files it is the simulated example. */
export interface Origin {
  /** Changes whenever the rest does, so that a worker knows when to read again. */
  readonly id: number;
  readonly files: readonly File[];
  readonly columns: Pick<ReadOptions, keyof typeof FIELDS>;
}

/** What the controls say. A bandwidth or k that is left out is automatic. */
export interface Choices {
  readonly variable: Variable;
  readonly method: string;
  readonly predictor: string;
  readonly level: number;
  readonly lead?: number;
  /** The thresholds of the morning page, as they were typed. */
  readonly exceed: string;
  readonly bandwidth?: number;
  readonly k?: number;
}

/** What the page asks of the worker. */
export type Request =
  | { readonly kind: "read"; readonly origin: Origin }
  | { readonly kind: "study" | "save"; readonly origin: Origin; readonly choices: Choices };

/** What a table holds, and what the reader said of it. */
export interface Overview extends TableSummary {
  /** Each possible predictor with the width of its range, the default first. */
  readonly predictors: readonly { readonly name: string; readonly span: number }[];
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

/** A predictor's value, and an observation or a quantile there. */
export type Point = readonly [x: number, y: number];

/** A model fitted to one lead time, ready to draw. */
export interface Picture {
  readonly predictor: string;
  readonly units?: string;
  readonly cases: number;
  readonly dots: readonly Point[];
  readonly curves: readonly {
    readonly level: number;
    readonly isChosen: boolean;
    readonly points: Point[];
  }[];
  readonly parts: readonly string[];
  readonly notes: readonly string[];
  /** One for each control that the method does not use. Scoring takes the same options, so it has no others. */
  readonly warnings: readonly string[];
}

/** The chosen method and its references, out of fold. */
export interface Scoreboard {
  readonly folds: string;
  readonly scores: readonly Score[];
  readonly notes: readonly string[];
}

/** What the worker answers. Any number of replies end with `done`. */
export type Reply =
  | { readonly kind: "overview"; readonly overview: Overview }
  | { readonly kind: "picture"; readonly picture: Picture }
  | { readonly kind: "morning"; readonly page?: string; readonly problem?: string }
  | { readonly kind: "progress"; readonly done: number; readonly total: number }
  | { readonly kind: "scoreboard"; readonly scoreboard: Scoreboard }
  | { readonly kind: "model"; readonly text: string }
  | { readonly kind: "done"; readonly error?: string };
