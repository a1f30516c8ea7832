/** Degrees are compared to four decimals, or about 10 m, which hides the rounding of single precision. */
const STEPS_PER_DEGREE = 10_000;

/** What the names of one position share, whether its longitude counts to 180 or to 360. */
function positionKey(id: string): string | undefined {
  const [, latitude, north, longitude, east] = /^([\d.e-]+)([NS]) ([\d.e-]+)([EW])$/.exec(id) ?? [];
  if (latitude === undefined) return undefined;
  const steps = (degrees: string, isPositive: boolean): number =>
    Math.round(Number(degrees) * STEPS_PER_DEGREE) * (isPositive ? 1 : -1);
  const circle = 360 * STEPS_PER_DEGREE;
  return `${steps(latitude, north === "N")}N ${(steps(longitude, east === "E") + circle) % circle}E`;
}

/**
 * What all spellings of a station's id share. Spreadsheets and data frames change the letter case, strip the zeros
 * of 06260, and write it as 6260.0.
 */
export function stationKey(id: string): string {
  return (
    positionKey(id) ??
    id
      .normalize("NFC")
      .trim()
      .toLowerCase()
      .replace(/^0+(?=\d)|(?<=\d)\.0$/g, "")
  );
}

/**
 * The one rule for whether two ids are the same station. It finds an id's place among `known`, or -1: the same
 * spelling wins, and another spelling counts if only one of `known` has its `stationKey`.
 */
export function stationFinder(known: readonly string[]): (id: string) => number {
  const exact = new Map(known.map((id, place) => [id, place]));
  const loose = new Map<string, number>();
  for (const [id, place] of exact) loose.set(stationKey(id), loose.has(stationKey(id)) ? -1 : place);
  return (id) => exact.get(id) ?? loose.get(stationKey(id)) ?? -1;
}
