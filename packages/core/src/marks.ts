/** Something that is said of one row's forecast. */
export interface Mark {
  /** Stable from release to release. */
  readonly code: MarkCode;
  /** As the column `note` has it. */
  readonly text: string;
  readonly explanation: string;
  /** `harmless`: nothing is amiss. `doubtful`: there is a forecast, and a reason to doubt it. `missing`: there is none. */
  readonly severity: Severity;
}

export type Severity = "harmless" | "doubtful" | "missing";

const MARKS = {
  "start-of-run": [
    "harmless",
    "no time has passed at the start of a run of totals, so there is nothing to forecast",
  ],
  "missing-step": ["missing", "a step that the amount is worked out from is absent"],
  "falling-total": ["missing", "the running total is below that of the step before"],
  "missing-station": ["missing", "a station of the area has no row"],
  "absent-row": ["missing", "the latest run should have this forecast, and has no row for it"],
  "no-members": ["missing", "every member is missing"],
  "bad-input": ["missing", "a value that the model needs is missing or impossible"],
  "unknown-station": ["missing", "the model is by station, and has none for this one"],
  "unknown-lead": ["missing", "the lead time is outside those that the model was fitted to"],
  "other-lead": ["doubtful", "the lead time was not fitted, so the model of the next longer one is used"],
  "no-interval": ["doubtful", "the group had too few rows for standard errors"],
  "no-threshold": ["doubtful", "the station has no warning level, so no risk can show"],
  "out-of-season": ["doubtful", "the date is outside the season that the model was fitted to"],
  "unseen-month": ["doubtful", "training had no date near this one"],
  "pooled-station": ["doubtful", "the model has no terms for this station, and treats it as an average one"],
  interpolated: [
    "doubtful",
    "the model has not seen this place, and gives it terms from the stations around it",
  ],
  "few-members": ["doubtful", "under half the usual members are present, so the risk is understated"],
  "absent-members": ["doubtful", "some of the usual members are absent, so the risk may be understated"],
  "absent-ensemble": [
    "doubtful",
    "an added ensemble is absent, so the forecast is one that was fitted without it",
  ],
  "absent-covariate": [
    "doubtful",
    "a covariate is missing, so the forecast is one that was fitted without the covariates",
  ],
  "ensembles-disagree": [
    "doubtful",
    "an added ensemble lies further from the main one than it ever did in training",
  ],
  "below-ensemble": [
    "doubtful",
    "most members are high for the climate, yet the forecast all but rules out their median",
  ],
  "above-ensemble": [
    "doubtful",
    "most members are low for the climate, yet the forecast all but rules out their median",
  ],
  extrapolated: ["doubtful", "the predictor is outside its training range"],
  "extrapolated-covariate": ["doubtful", "a covariate is outside its training range"],
  "latest-error-left-out": [
    "doubtful",
    "the latest observation lies far further from its forecast than those of training did, so it is not used",
  ],
  capped: ["doubtful", "the level lies beyond the outermost member"],
  "beyond-record": [
    "doubtful",
    "the level is rarer than the record is long, so climatology gives its extreme",
  ],
  "method-note": ["doubtful", "the method has a doubt of its own"],
  "older-run": [
    "doubtful",
    "the forecast is from an earlier run, and stands in for one that a newer run lacks",
  ],
} as const satisfies Record<string, readonly [Severity, string]>;

export type MarkCode = keyof typeof MARKS;
export const MARK_CODES = Object.keys(MARKS) as readonly MarkCode[];

/** The mark of a code. Its text is the code with spaces, unless it has to name something. */
export function markOf(code: MarkCode, text = code.replaceAll("-", " ")): Mark {
  const [severity, explanation] = MARKS[code];
  return { code, text, explanation, severity };
}

const BY_TEXT = new Map(MARK_CODES.map((code) => markOf(code)).map((mark) => [mark.text, mark]));

/** A table and a plugin give a mark by its text. One that is not known gets the code `otherwise`. */
export function markNamed(text: string, otherwise: MarkCode): Mark {
  return BY_TEXT.get(text) ?? markOf(otherwise, text);
}

/** A row's marks as the column `note` has them. */
export function noteOf(marks: readonly Mark[]): string {
  return marks.map(({ text }) => text).join("; ");
}

/** The marks in a text that {@link noteOf} may have joined. */
export function marksIn(note: string | undefined, otherwise: MarkCode): Mark[] {
  return note ? note.split("; ").map((text) => markNamed(text, otherwise)) : [];
}
