import type { GridData } from "../packed-grid";
import { FieldProblem, type Handle } from "./handle";

/** What ecCodes is told to give for a masked point. Its own choice, 9999, can be a true value. */
const MASKED = 1e36;

/** Four times the finest global grid in use. A damaged count must not use up the memory. */
const MOST_POINTS = 100_000_000;

/** To decode one value by itself costs ecCodes about as much as this many in a row. */
const ELEMENT_COST = 200;

/** The scanning mode of rows that run east, and follow each other northwards. */
const EAST_THEN_NORTH = 64;

/** The length and the number that open a section of edition 2. */
const SECTION_HEAD_BYTES = 5;

/** Grids whose rows follow latitudes, be it about a moved pole. All others are projected. */
const OF_LATITUDES = /_(?:ll|gg)$/;

/** Grids whose messages do not say where their values lie, and the way out. */
const PLACELESS: Readonly<Record<string, string>> = {
  sh: "it holds spherical harmonics, which have no values at points; ask the provider for a grid, or convert it with cdo sp2gp",
  unstructured_grid:
    "its grid is unstructured, and the file does not say where the points lie; regrid it with cdo remap",
};

/** Room for one field's values, which is used again so that memory stays level. */
let room = new Float64Array(0);

function gridType(field: Handle): string {
  return field.text("gridType") ?? "unknown";
}

function roomFor(field: Handle): Float64Array {
  const problem = PLACELESS[gridType(field).replace(/^.*_sh$/, "sh")];
  if (problem) throw new FieldProblem(problem);
  const count = field.required("numberOfPoints");
  if (count > MOST_POINTS)
    throw new FieldProblem(
      `it has over ${MOST_POINTS} points; cut out your region, or download it again`,
      "LIMIT",
    );
  if (count === 0 || field.size("values") !== count)
    throw new FieldProblem("its values do not fill its grid; download the file again");
  if (room.length < count) room = new Float64Array(count);
  return room.subarray(0, count);
}

/** What all fields on one grid share. */
export function gridId(field: Handle): string {
  return `${field.text("md5GridSection")} ${field.integer("numberOfPoints")}`;
}

export function gridOf(field: Handle): GridData {
  const values = roomFor(field);
  const [latitudes, longitudes] = [new Float64Array(values.length), new Float64Array(values.length)];
  field.readPoints(latitudes, longitudes, values);
  const [across, along] = [field.integer("Ni") ?? 0, field.integer("Nj") ?? 0];
  const isOfLatitudes = OF_LATITUDES.test(gridType(field));
  const isByColumn = isOfLatitudes && field.integer("jPointsAreConsecutive") === 1;
  const runsOneWay = longitudes[0] === longitudes[across];
  return {
    id: gridId(field),
    latitudes,
    longitudes,
    rowLength: across * along === values.length ? (isByColumn ? along : across) : undefined,
    hasMirroredRows: isOfLatitudes && field.integer("alternativeRowScanning") === 1 && runsOneWay,
  };
}

/**
 * Whether each value has a fixed place in the message, and all are there. ecCodes checks that only in decoding them
 * all.
 */
function isPlainlyPacked(field: Handle, count: number): boolean {
  if (field.text("packingType") !== "grid_simple" || field.integer("bitmapPresent") !== 0) return false;
  const bits = count * field.required("bitsPerValue");
  return bits > 0 && Math.ceil(bits / 8) === (field.integer("section7Length") ?? 0) - SECTION_HEAD_BYTES;
}

function decodeAt(field: Handle, points: Int32Array): Float64Array {
  const values = roomFor(field);
  // ecCodes walks a projected grid in one way, and reorders the values of any that is stored in another.
  const isInOrder = OF_LATITUDES.test(gridType(field)) || field.integer("scanningMode") === EAST_THEN_NORTH;
  const areFew = points.length * ELEMENT_COST < values.length;
  const some = areFew && isInOrder && isPlainlyPacked(field, values.length) && field.readSome(points);
  if (some) return some;
  if (isInOrder) field.readValues(values);
  else field.readPoints(new Float64Array(values.length), new Float64Array(values.length), values);
  return new Float64Array(points.length).map((_, i) => values[points[i]]);
}

/** The values at some places among the points of {@link gridOf}. */
export function valuesAt(field: Handle, points: Int32Array): Float64Array {
  field.setReal("missingValue", MASKED);
  const values = decodeAt(field, points);
  if (!values.every(Number.isFinite))
    throw new FieldProblem("its values are no finite numbers; download the file again");
  return values.map((value) => (value === MASKED ? Number.NaN : value));
}
