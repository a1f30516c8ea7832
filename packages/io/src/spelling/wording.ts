/** Enough of a cell to recognise it in a message. */
const SHOWN_CHARACTERS = 40;

/** A cell or column name as a message shows it: quoted, short and on one line. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text);
}

/** Enough names to recognise a list in a message. */
const SHOWN_NAMES = 8;

/** Column names as a message shows them: on one line, with the middle of a long list left out. */
export function listed(names: readonly string[], most = SHOWN_NAMES): string {
  const shown = names.length > most ? [...names.slice(0, most - 2), "…", ...names.slice(-1)] : names;
  return shown.map((name) => (/^[\w.…-]+$/.test(name) ? name : quoted(name))).join(", ");
}

/** A period as a message shows it, such as "24 h", "15 min" or "an instant". */
export function spanText(hours: number): string {
  if (hours === 0) return "an instant";
  return hours < 1 ? `${Number((60 * hours).toPrecision(4))} min` : `${Number(hours.toPrecision(4))} h`;
}
