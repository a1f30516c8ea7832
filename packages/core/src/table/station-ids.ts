/**
 * What all spellings of a station's id share. Spreadsheets and data frames change the letter case, strip the zeros
 * of 06260, and write it as 6260.0.
 */
export function stationKey(id: string): string {
  return id
    .normalize("NFC")
    .trim()
    .toLowerCase()
    .replace(/^0+(?=\d)|(?<=\d)\.0$/g, "");
}

/**
 * The one rule for whether two ids are the same station. It finds an id's place among `known`, or -1: the same
 * spelling wins, and another spelling counts if only one of `known` has its {@link stationKey}.
 */
export function stationFinder(known: readonly string[]): (id: string) => number {
  const exact = new Map(known.map((id, place) => [id, place]));
  const loose = new Map<string, number>();
  for (const [id, place] of exact) loose.set(stationKey(id), loose.has(stationKey(id)) ? -1 : place);
  return (id) => exact.get(id) ?? loose.get(stationKey(id)) ?? -1;
}
