// Writes simulated fields as GRIB with ecCodes' own tools, in the manner of each provider.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const samples = spawnSync("codes_info", ["-s"], { encoding: "utf8" }).stdout?.trim();

/** Tests of GRIB skip without ecCodes' tools, unless TAILCAST_FULL says that everything is installed. */
export const HAS_ECCODES = Boolean(samples || process.env.TAILCAST_FULL);

/** The numbers in each line that one of ecCodes' tools prints for a file. */
export function toolNumbers(name, file, ...args) {
  const text = execFileSync(name, [...args, file], { encoding: "utf8", maxBuffer: 1 << 28 });
  return text
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number));
}

/** The latitude, longitude and value of each point, as ecCodes' own tool gives them. `where` picks the field. */
export function gribPoints(file, where = "count=1") {
  const flags = ["-w", where, "-m", "nan", "-F", "%.12g", "-L", "%.8f %.8f"];
  return toolNumbers("grib_get_data", file, ...flags).slice(1);
}

/** The keys of a regular grid from its north-western corner. */
export function regularGrid({ north = 53, west = 4, columns = 3, rows = 3, step = 1 } = {}) {
  return {
    Ni: columns,
    Nj: rows,
    latitudeOfFirstGridPointInDegrees: north,
    longitudeOfFirstGridPointInDegrees: west,
    latitudeOfLastGridPointInDegrees: north - (rows - 1) * step,
    longitudeOfLastGridPointInDegrees: west + (columns - 1) * step,
    iDirectionIncrementInDegrees: step,
    jDirectionIncrementInDegrees: step,
  };
}

function runKeys(run) {
  const [date, clock] = new Date(run).toISOString().split("T");
  return { dataDate: Number(date.replaceAll("-", "")), dataTime: 100 * Number(clock.slice(0, 2)) };
}

const ecmwfMember = (member) => ({ marsType: member === 0 ? "cf" : "pf", number: member });
const GRIB2_RAIN = { productDefinitionTemplateNumber: 11, typeOfStatisticalProcessing: 1 };

/**
 * How each provider writes rain. `fixed` are the keys that all fields share, `keys` gives those of one field, `start`
 * is the lead from which a total runs, and `scale` turns millimetres into its unit.
 */
export const MANNERS = {
  /** Totals in metres, in edition 1, where they are marked as instants. */
  mars: {
    sample: "regular_ll_sfc_grib1",
    fixed: { localDefinitionNumber: 1, marsStream: "enfo", paramId: 228, bitsPerValue: 16 },
    keys: ({ run, member, lead }) => ({ ...runKeys(run), ...ecmwfMember(member), step: lead }),
    start: () => 0,
    scale: 0.001,
  },
  /** The same, with the date of the model's version beside the day in the past. */
  reforecast: {
    sample: "regular_ll_sfc_grib1",
    fixed: {
      localDefinitionNumber: 30,
      marsStream: "enfh",
      referenceDate: 20250605,
      paramId: 228,
      bitsPerValue: 16,
    },
    keys: (field) => MANNERS.mars.keys(field),
    start: () => 0,
    scale: 0.001,
  },
  /** Totals in metres, in edition 2 with CCSDS packing. */
  openData: {
    sample: "regular_ll_sfc_grib2",
    fixed: { ...GRIB2_RAIN, paramId: 228, packingType: "grid_ccsds", bitsPerValue: 16 },
    keys: ({ run, member, lead }) => ({
      ...runKeys(run),
      perturbationNumber: member,
      stepRange: `0-${lead}`,
    }),
    start: () => 0,
    scale: 0.001,
  },
  /** Buckets in kg/m² that are emptied every six hours. */
  gefs: {
    sample: "regular_ll_sfc_grib2",
    fixed: {
      deleteLocalDefinition: 1,
      centre: "kwbc",
      ...GRIB2_RAIN,
      parameterCategory: 1,
      parameterNumber: 8,
      typeOfFirstFixedSurface: 1,
      bitsPerValue: 16,
    },
    keys: ({ run, member, lead }) => ({
      ...runKeys(run),
      perturbationNumber: member,
      stepRange: `${MANNERS.gefs.start(lead)}-${lead}`,
    }),
    start: (lead) => 6 * (Math.ceil(lead / 6) - 1),
    scale: 1,
  },
};

function settings(keys) {
  const spelled = (value) => (Array.isArray(value) ? `{${value.join(",")}}` : JSON.stringify(value));
  return Object.entries(keys)
    .map(([key, value]) => `set ${key} = ${spelled(value)};\n`)
    .join("");
}

/**
 * The bytes of a GRIB file, made from one of ecCodes' samples. Each field is the keys that differ from the field
 * before it, with its `values` last. With `isOneMessage`, all fields share a message.
 */
export function gribBytes(sample, fields, { isOneMessage = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "tailcast-grib-test-"));
  try {
    // The parser takes under 10,000 statements in a row, so each field's are one block.
    writeFileSync(
      join(folder, "rules"),
      fields.map((keys) => `if (1) {\n${settings(keys)}write;\n}\n`).join(""),
    );
    execFileSync("grib_filter", ["-o", "out", "rules", join(samples, `${sample}.tmpl`)], { cwd: folder });
    const bytes = readFileSync(join(folder, "out"));
    return isOneMessage ? joinMessages(bytes) : bytes;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Makes one message of several in edition 2, by repeating sections 4 to 7 as the WMO allows. */
function joinMessages(bytes) {
  const parts = [];
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end = start + Number(bytes.readBigUInt64BE(start + 8));
    let from = start + 16;
    while (bytes[from + 4] < 4) from += bytes.readUInt32BE(from);
    parts.push(bytes.subarray(start === 0 ? 0 : from, end - 4));
  }
  const joined = Buffer.concat([...parts, Buffer.from("7777")]);
  joined.writeBigUInt64BE(BigInt(joined.length), 8);
  return joined;
}

/**
 * Simulated rain in a provider's manner. `amounts(run, member, lead)` gives the millimetres at each point of the grid
 * in the step that ends at that lead. `keep` chooses the fields to write, and `options` are those of `gribBytes`.
 */
export function rainGrib(
  manner,
  { runs, members, leads, amounts, grid = regularGrid(), keep = () => true, ...options },
) {
  const { sample, fixed, keys, start, scale } = MANNERS[manner];
  const fields = runs.flatMap((run) =>
    members.flatMap((member) =>
      leads
        .filter((lead) => keep({ run, member, lead }))
        .map((lead) => {
          const steps = leads
            .filter((end) => end > start(lead) && end <= lead)
            .map((end) => amounts(run, member, end));
          const values = Array.from(
            { length: grid.Ni * grid.Nj },
            (_, i) => scale * steps.reduce((sum, step) => sum + step[i], 0),
          );
          // A constant field is stored with no bits, which the next one would inherit.
          return { ...keys({ run, member, lead }), bitsPerValue: fixed.bitsPerValue, values };
        }),
    ),
  );
  return gribBytes(sample, [{ ...grid, ...fixed, ...fields[0] }, ...fields.slice(1)], options);
}
