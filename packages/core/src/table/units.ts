export type UnitKind = "depth" | "rate" | "temperature" | "speed" | "flow";

/** A value in this unit, times `scale` plus `offset`, is in the standard unit of its kind: mm, mm/h, degC, m/s or m3/s. */
export interface Unit {
  readonly name: string;
  /** Absent for a unit that cannot be converted. */
  readonly kind?: UnitKind;
  readonly scale: number;
  readonly offset: number;
  /** Set if it only counts tenths of another, in which results are better given. */
  readonly whole?: Unit;
  /** Set if it is a depth in so many hours. */
  readonly per?: { readonly depth: Unit; readonly hours: number };
}

const MILLIMETRE: Unit = { name: "mm", kind: "depth", scale: 1, offset: 0 };
const CELSIUS: Unit = { name: "degC", kind: "temperature", scale: 1, offset: 0 };
const METRE_PER_SECOND: Unit = { name: "m/s", kind: "speed", scale: 1, offset: 0 };
const CUMEC: Unit = { name: "m3/s", kind: "flow", scale: 1, offset: 0 };

/** In cubic metres. */
const CUBIC_FOOT = 0.3048 ** 3;

/** Spellings are in lower case, without spaces or the marks of powers. A kilogram of water on 1 m² is 1 mm deep. */
const SPELLINGS: readonly (readonly [RegExp, Unit])[] = [
  [/^(mm|millimet(er|re)s?|(kg|l)(m-2|\/m2)|kgm2)$/, MILLIMETRE],
  [/^0[.,]1mm$/, { ...MILLIMETRE, name: "0.1 mm", scale: 0.1 }],
  [/^(cm|centimet(er|re)s?)$/, { ...MILLIMETRE, name: "cm", scale: 10 }],
  [/^(m|met(er|re)s?)(ofwaterequivalent)?$/, { ...MILLIMETRE, name: "m", scale: 1000 }],
  [/^(in\.?|inch|inches|")$/, { ...MILLIMETRE, name: "in", scale: 25.4 }],
  [/^0[.,]01in(ch)?$/, { ...MILLIMETRE, name: "0.01 in", scale: 0.254 }],
  [/^(°|º|o|deg|degrees?)?(c|celsius)$/, CELSIUS],
  [/^0[.,]1(°|deg)?c$/, { ...CELSIUS, name: "0.1 degC", scale: 0.1, whole: CELSIUS }],
  [/^(°|deg|degrees?)?(k|kelvin)$/, { ...CELSIUS, name: "K", offset: -273.15 }],
  [/^(°|º|o|deg|degrees?)?(f|fahrenheit)$/, { ...CELSIUS, name: "degF", scale: 5 / 9, offset: -160 / 9 }],
  [/^(m\/s|ms-1|ms|mps)$/, METRE_PER_SECOND],
  [/^0[.,]1(m\/s|ms-1)$/, { ...METRE_PER_SECOND, name: "0.1 m/s", scale: 0.1, whole: METRE_PER_SECOND }],
  [/^(km\/h|kmh-1|kmh|kph)$/, { name: "km/h", kind: "speed", scale: 1 / 3.6, offset: 0 }],
  [/^(kts?|kn|knots?)$/, { name: "kt", kind: "speed", scale: 1852 / 3600, offset: 0 }],
  [/^(mph|mp\/h|mi(les?)?\/h(our)?)$/, { name: "mph", kind: "speed", scale: 0.44704, offset: 0 }],
  [/^(m3\/s(ec)?|m3\.?s-1|m3s|cms|cumecs?|cubicmet(er|re)s?persecond)$/, CUMEC],
  [
    /^(cfs|ft3\/s(ec)?|ft3\.?s-1|cusecs?|cubicf(ee|oo)tpersecond)$/,
    { ...CUMEC, name: "cfs", scale: CUBIC_FOOT },
  ],
  [/^(kcfs|1000ft3\/s)$/, { ...CUMEC, name: "kcfs", scale: 1000 * CUBIC_FOOT }],
  [/^(l\/s|ls-1|lit(er|re)s?persecond)$/, { ...CUMEC, name: "l/s", scale: 0.001 }],
  [/^(m3\/h(r|our)?|m3h-1)$/, { ...CUMEC, name: "m3/h", scale: 1 / 3600 }],
  [/^(m3\/d(ay)?|m3d(ay)?-1)$/, { ...CUMEC, name: "m3/d", scale: 1 / 86_400 }],
  [/^(ml\/d(ay)?|mld(ay)?-1|megalit(er|re)s?perday)$/, { ...CUMEC, name: "ML/d", scale: 1000 / 86_400 }],
];

/** The spans that a depth may be given per, as a rate's name has them, and their hours. */
const SPANS: readonly (readonly [spelling: RegExp, name: string, hours: number])[] = [
  [/(?:\/|per)s(?:ec(?:ond)?)?$|\.?s-1$/, "s", 1 / 3600],
  [/(?:\/|per)min(?:ute)?$|\.?min-1$/, "min", 1 / 60],
  [/(?:\/|per)1?h(?:rs?|ours?)?$|\.?h(?:r|our)?-1$/, "h", 1],
  [/(?:\/|per)(?:day|d|24h)$|\.?d(?:ay)?-1$/, "d", 24],
];

function spelledAs(plain: string): Unit | undefined {
  return SPELLINGS.find(([spelling]) => spelling.test(plain))?.[1];
}

/** A depth per day mostly labels a day's amount, so it keeps the name and the kind of its depth. */
function rateSpelledAs(plain: string): Unit | undefined {
  const [spelling, span, hours = 0] = SPANS.find(([own]) => own.test(plain)) ?? [];
  const depth = spelling && spelledAs(plain.replace(spelling, ""));
  if (depth?.kind !== "depth") return undefined;
  const per = { depth, hours };
  if (span === "d") return { ...depth, per };
  // A rate of metres must not have the name of a speed.
  const name = depth.name === "m" ? `m per ${span}` : `${depth.name}/${span}`;
  return { name, kind: "rate", scale: depth.scale / hours, offset: 0, per };
}

/** The units that can be converted. */
export const UNIT_NAMES: readonly string[] = [...SPELLINGS.map(([, { name }]) => name), "mm/h", "mm/s"];

/** The unit that a text spells. One that is not known keeps its spelling and has no kind. */
export function parseUnit(text: string): Unit {
  const plain = text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_*^${}]|\\circ/g, "")
    .replace("−", "-");
  return spelledAs(plain) ?? rateSpelledAs(plain) ?? { name: text.trim(), scale: 1, offset: 0 };
}

/** The unit of values that have no period to be multiplied by, such as warning levels. A depth per hour is an hour's amount. */
export function hourlyAsAmount(unit: Unit): Unit {
  return unit.per?.hours === 1 ? unit.per.depth : unit;
}

/** Far finer than any instrument, and coarse enough that 273.15 K becomes exactly 0 °C. */
const STEPS_PER_UNIT = 1e10;

/** A sum or a converted value without the noise of binary arithmetic, so that equal amounts stay equal. */
export function withoutNoise(value: number): number {
  return Math.round(value * STEPS_PER_UNIT) / STEPS_PER_UNIT;
}

/** Converts in place, between two units of one kind. */
export function convertUnit(values: Float64Array, from: Unit, to: Unit): void {
  if (from.name === to.name) return;
  const scale = from.scale / to.scale;
  const offset = (from.offset - to.offset) / to.scale;
  for (let i = 0; i < values.length; i++) values[i] = withoutNoise(values[i] * scale + offset);
}

export function converted(value: number, from: Unit, to: Unit): number {
  const values = Float64Array.of(value);
  convertUnit(values, from, to);
  return values[0];
}

/** A unit as an option's value: without a space, so that it is one word on a command line. */
export function unitWord({ name }: Unit): string {
  return name.replace(" ", "");
}
