/** How the names of the two components differ, as in u10 and v10, x_wind and y_wind, or UGRD and VGRD. */
const PARTNERS: readonly (readonly [eastward: RegExp, northward: string])[] = [
  [/(?<![a-z])u(?=as\b|a\b|grd|wnd|wind|(?![a-z]))/, "v"],
  [/(?<![a-z])x(?=_wind)/, "y"],
  [/eastward/, "northward"],
];

/** The pairs among some names that are the eastward and the northward component of one wind. */
export function windPairs(names: readonly string[]): [eastward: string, northward: string][] {
  const byLowerCase = new Map(names.map((name) => [name.toLowerCase(), name]));
  return [...byLowerCase].flatMap(([lower, name]): [string, string][] => {
    const partner = PARTNERS.find(([eastward]) => eastward.test(lower));
    const northward = partner && byLowerCase.get(lower.replace(...partner));
    return northward ? [[name, northward]] : [];
  });
}

/** Whether a field's name is that of one component, as u10, 10v, wind_u_10m and northward_wind are. */
export function isComponent(name: string): boolean {
  return /(?<![a-z])[uv](?:as|a|grd|wnd|wind)?(?![a-z])|^[xy]_wind|(?:east|north)ward/i.test(name);
}

/** Whether some names are the two components of one wind, and no more. */
export function isWindPair(names: readonly string[]): boolean {
  return names.length === 2 && windPairs(names).length === 1;
}

export function speedOf(eastward: ArrayLike<number>, northward: ArrayLike<number>): Float64Array {
  return Float64Array.from(eastward, (u, i) => Math.sqrt(u * u + northward[i] * northward[i]));
}
