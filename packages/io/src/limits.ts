// Every limit on the size of input. Each is well above real use, and turns a crash into a message.

/** Cells in one table, at 8 bytes each. A million rows of 51 members are about a quarter of it. */
export const MOST_CELLS = 200_000_000;

/** Rows in one table. Thirty years of daily forecasts at 100 stations and 10 leads are about half of it. */
export const MOST_ROWS = 20_000_000;

/** Far above any real ensemble, and low enough to keep the matching of names quick. */
export const MOST_COLUMNS = 10_000;
