import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { gribBytes, HAS_ECCODES, rainGrib, regularGrid } from "../test/write-grib";
import { extentsOf } from "./extents";
import { gribReader } from "./index";

const folder = mkdtempSync(join(tmpdir(), "tailcast-"));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

function saved(bytes) {
  writeFileSync(join(folder, "a"), bytes);
  return join(folder, "a");
}

/** The fields of a file, with the values at its first and last point. */
async function fieldsOf(bytes, { jobs, parameter, isPiped = false } = {}) {
  const fields = [];
  const session = await gribReader({ jobs })({
    parameter: () => parameter,
    pointsOn: async ({ latitudes }) => Int32Array.of(0, latitudes.length - 1),
    onField: (field) => fields.push(field),
  });
  try {
    await session.add({ name: "a.grib", bytes, path: isPiped ? undefined : saved(bytes) });
    await session.finish();
    return fields;
  } finally {
    session.close();
  }
}

/** A message that has only its marks and its length. */
function hollow(edition, length, stated = length) {
  const bytes = Buffer.alloc(length);
  bytes.write("GRIB");
  bytes[7] = edition;
  if (edition === 1) bytes.writeUIntBE(stated, 4, 3);
  else bytes.writeBigUInt64BE(BigInt(stated), 8);
  bytes.write("7777", length - 4);
  return bytes;
}

describe("extentsOf", () => {
  const extents = (...parts) =>
    Array.from(extentsOf("a.grib", saved(Buffer.concat(parts))), ({ offset, length }) => [offset, length]);

  test("passes over padding and the headings of bulletins", () => {
    const heading = Buffer.from("\u0001\r\r\n123\r\r\nHEXA50 ECMF 010000\r\r\n");
    expect(extents(heading, hollow(1, 50), Buffer.alloc(1022), hollow(2, 60), Buffer.alloc(9))).toEqual([
      [31, 50],
      [1103, 60],
    ]);
  });

  test("finds the end of a long message of edition 1, whose length is in blocks of 120 bytes", () => {
    expect(extents(hollow(1, 9_000_050, 0x800000 + 75_001), hollow(2, 60))).toEqual([
      [0, 9_000_050],
      [9_000_050, 60],
    ]);
  });

  test("refuses a file that is cut anywhere in a message", () => {
    for (const edition of [1, 2])
      for (let length = 1; length < 60; length++)
        expect(() => extents(hollow(2, 60), hollow(edition, 60).subarray(0, length))).toThrow(
          /a.grib is cut short or damaged/,
        );
  });

  test("refuses what is left of a message that lost its start", () => {
    expect(() => extents(hollow(2, 60), Buffer.alloc(500, 1), hollow(2, 60))).toThrow(/what follows byte 60/);
  });
});

test("without ecCodes, a file gets one line with the ways to install it", async () => {
  vi.stubEnv("TAILCAST_ECCODES", join(folder, "absent.so"));
  await expect(fieldsOf(hollow(2, 60))).rejects.toThrow(
    /^a.grib is GRIB, and needs ecCodes.* apt install libeccodes0.* conda install .* brew install eccodes$/,
  );
});

test("jobs must be a count", () => {
  expect(() => gribReader({ jobs: 0 })).toThrow(/jobs/);
});

describe.skipIf(!HAS_ECCODES)("gribReader", () => {
  const RUN = Date.UTC(2004, 1, 29, 6);
  const rain = (manner, options) =>
    rainGrib(manner, {
      runs: [RUN],
      members: [0, 7],
      leads: [9, 12],
      amounts: (_, member) => [1, 0, 0, 0, 0, 0, 0, 0, member],
      ...options,
    });
  const grib2 = (keys) =>
    gribBytes("regular_ll_sfc_grib2", [
      { ...regularGrid(), ...keys, values: keys.values ?? [1, 2, 3, 4, 5, 6, 7, 8, 9] },
    ]);

  test.each([
    ["gefs", { units: "kg m**-2", stepType: "accum", hours: 6 }],
    ["openData", { units: "m", stepType: "accum", hours: 12 }],
    ["reforecast", { units: "m", stepType: "instant", hours: 0 }],
  ])("reads the keys of %s", async (manner, keys) => {
    expect((await fieldsOf(rain(manner))).at(-1)).toMatchObject({
      message: 4,
      parameter: "tp",
      content: { ...keys, issued: RUN, valid: RUN + 12 * 3_600_000, member: 7, isDerived: false },
    });
  });

  test("reads every field of a message that has several", async () => {
    const [apart, together] = [
      await fieldsOf(rain("gefs")),
      await fieldsOf(Buffer.concat(Array(2).fill(rain("gefs", { isOneMessage: true })))),
    ];
    expect(together.map(({ message }) => message)).toEqual([1, 1, 1, 1, 2, 2, 2, 2]);
    expect(together.map(({ content }) => content)).toEqual(
      [...apart, ...apart].map(({ content }) => content),
    );
  });

  test("gives the same fields in the same order on any number of processes, and from a pipe", async () => {
    const bytes = rain("gefs", { members: Array.from({ length: 160 }, (_, member) => member) });
    const alone = await fieldsOf(bytes, { jobs: 1 });
    vi.stubEnv("TMPDIR", folder);
    expect(alone.map(({ message }) => message)).toEqual(Array.from({ length: 320 }, (_, i) => i + 1));
    expect(await fieldsOf(bytes, { jobs: 3, isPiped: true })).toEqual(alone);
    expect(readdirSync(folder)).toEqual(["a"]);
  });

  test.each(["grid_simple", "grid_ccsds", "grid_jpeg", "grid_ieee"])(
    "decodes %s, in which 9999 is a value",
    async (packingType) => {
      const [{ content }] = await fieldsOf(
        grib2({ packingType, bitsPerValue: 16, values: [9999, 2, 3, 4, 5, 6, 7, 8, 1] }),
      );
      expect([...content.values]).toEqual([9999, 1]);
    },
  );

  test("a masked point is NaN", async () => {
    const [{ content }] = await fieldsOf(grib2({ bitmapPresent: 1, values: [9999, 2, 3, 4, 5, 6, 7, 8, 9] }));
    expect([...content.values]).toEqual([Number.NaN, 9]);
  });

  test("reads periods in minutes", async () => {
    const keys = {
      productDefinitionTemplateNumber: 8,
      typeOfStatisticalProcessing: 1,
      stepUnits: "m",
      stepRange: "15-45",
    };
    const [{ content }] = await fieldsOf(grib2(keys));
    expect([content.hours, content.valid - content.issued]).toEqual([0.5, 45 * 60_000]);
  });

  test("tells the ensemble's mean from a member, and names an unknown parameter by its numbers", async () => {
    const [field] = await fieldsOf(
      grib2({ productDefinitionTemplateNumber: 2, parameterCategory: 1, parameterNumber: 251 }),
    );
    expect(field).toMatchObject({ parameter: "0.1.251", content: { isDerived: true, units: "" } });
  });

  test("decodes only the parameter that is asked for", async () => {
    const harmonics = gribBytes("sh_pl_grib2", [{}]);
    const fields = await fieldsOf(Buffer.concat([harmonics, rain("gefs")]), { parameter: "TP" });
    expect(fields.map(({ content }) => content !== undefined)).toEqual([false, true, true, true, true]);
    await expect(fieldsOf(harmonics)).rejects.toThrow(/a.grib, message 1: it holds spherical harmonics/);
  });

  test("a message whose sections are broken is named", async () => {
    const sound = rain("mars");
    const tooWide = Buffer.from(grib2({ bitsPerValue: 16 }));
    // The bits per value, in section 5.
    tooWide[tooWide.indexOf(Buffer.from([0, 0, 0, 21, 5])) + 19] = 200;
    for (const broken of [hollow(1, 60), hollow(2, 60), tooWide])
      await expect(fieldsOf(Buffer.concat([sound, broken, sound]))).rejects.toThrow(
        /^a.grib, message 5: .*download/,
      );
  });

  test("a message on which the decoder dies is named, and the caller lives on", async () => {
    const die =
      "const{send}=process;process.send=(a)=>{if(JSON.stringify(a).match(/message.:3/))process.kill(process.pid,9);send.call(process,a)}";
    vi.stubEnv("NODE_OPTIONS", `--import=data:text/javascript,${die}`);
    await expect(fieldsOf(rain("gefs"))).rejects.toThrow(/^a.grib, message 3: ecCodes stopped on it/);
  });
});
