import { join } from "node:path";

type Pointer = unknown;

/** The calls of ecCodes' C interface that are used. Those that return a number give 0 for success. */
export interface EcCodes {
  handleFromMessage(context: null, bytes: Uint8Array, length: number): Pointer;
  handleFromMultiMessage(context: null, data: Pointer[], length: number[], error: number[]): Pointer;
  multiSupportOn(context: null): void;
  deleteHandle(handle: Pointer): number;
  getDouble(handle: Pointer, key: string, value: number[]): number;
  getLong(handle: Pointer, key: string, value: number[]): number;
  getString(handle: Pointer, key: string, value: Uint8Array, length: number[]): number;
  getSize(handle: Pointer, key: string, size: number[]): number;
  getDoubles(handle: Pointer, key: string, values: Float64Array, length: number[]): number;
  getData(handle: Pointer, latitudes: Float64Array, longitudes: Float64Array, values: Float64Array): number;
  newNearest(handle: Pointer, error: number[]): Pointer;
  findNearest(
    nearest: Pointer,
    handle: Pointer,
    latitude: number,
    longitude: number,
    flags: number,
    latitudes: Float64Array,
    longitudes: Float64Array,
    values: Float64Array,
    distances: Float64Array,
    points: Int32Array,
    count: number[],
  ): number;
  deleteNearest(nearest: Pointer): number;
  setLong(handle: Pointer, key: string, value: number): number;
  setDouble(handle: Pointer, key: string, value: number): number;
  errorMessage(code: number): string;
  /** Not in the public header, and so not in every build. */
  getElements?(handle: Pointer, key: string, places: number[], count: number, values: Float64Array): number;
}

const DECLARATIONS: Record<Exclude<keyof EcCodes, "getElements">, string> = {
  handleFromMessage: "void *codes_handle_new_from_message(void *, const void *, size_t)",
  handleFromMultiMessage:
    "void *codes_grib_handle_new_from_multi_message(void *, _Inout_ void **, _Inout_ size_t *, _Inout_ int *)",
  multiSupportOn: "void codes_grib_multi_support_on(void *)",
  deleteHandle: "int codes_handle_delete(void *)",
  getDouble: "int codes_get_double(void *, const char *, _Out_ double *)",
  getLong: "int codes_get_long(void *, const char *, _Out_ long *)",
  getString: "int codes_get_string(void *, const char *, uint8_t *, _Inout_ size_t *)",
  getSize: "int codes_get_size(void *, const char *, _Out_ size_t *)",
  getDoubles: "int codes_get_double_array(void *, const char *, double *, _Inout_ size_t *)",
  getData: "int codes_grib_get_data(void *, double *, double *, double *)",
  newNearest: "void *codes_grib_nearest_new(void *, _Out_ int *)",
  findNearest:
    "int codes_grib_nearest_find(void *, void *, double, double, unsigned long, double *, double *, double *, double *, int *, _Inout_ size_t *)",
  deleteNearest: "int codes_grib_nearest_delete(void *)",
  setLong: "int codes_set_long(void *, const char *, long)",
  setDouble: "int codes_set_double(void *, const char *, double)",
  errorMessage: "const char *codes_get_error_message(int)",
};

const GET_ELEMENTS =
  "int grib_get_double_element_set(void *, const char *, const size_t *, size_t, double *)";

const INSTALL =
  "install it with apt install libeccodes0 (Debian, Ubuntu), conda install -c conda-forge eccodes, or brew install eccodes";

/** Where the library may be: where the user says, or else in the active conda environment, the system or Homebrew. */
function candidates(): string[] {
  const { TAILCAST_ECCODES, ECCODES_DIR, CONDA_PREFIX } = process.env;
  if (TAILCAST_ECCODES) return [TAILCAST_ECCODES];
  const names = ["libeccodes.so.0", "libeccodes.so", "libeccodes.dylib", "eccodes.dll"];
  const within = (...prefixes: (string | undefined)[]): string[] =>
    prefixes
      .flatMap((prefix) =>
        prefix ? ["lib", "lib64", "Library/bin"].map((folder) => join(prefix, folder)) : [],
      )
      .flatMap((folder) => names.map((name) => join(folder, name)));
  return [
    ...within(ECCODES_DIR, CONDA_PREFIX),
    ...names,
    ...within("/opt/homebrew", "/usr/local", "/home/linuxbrew/.linuxbrew"),
  ];
}

/** koffi throws for a library or a function that it cannot find. */
function ifThere<Found>(find: () => Found): Found | undefined {
  try {
    return find();
  } catch {
    return undefined;
  }
}

/** The library, or else the end of a sentence that says what is lacking and how to get it. */
export async function loadEcCodes(): Promise<EcCodes | string> {
  const koffi = await import("koffi").then(
    (module) => module.default,
    () => undefined,
  );
  if (!koffi) return "the package koffi, which could not be loaded; install it with npm install koffi";
  for (const path of candidates()) {
    const codes = ifThere(() => {
      const library = koffi.load(path);
      const calls = Object.entries(DECLARATIONS).map(([name, declaration]) => [
        name,
        library.func(declaration),
      ]);
      return {
        ...Object.fromEntries(calls),
        getElements: ifThere(() => library.func(GET_ELEMENTS)),
      } as EcCodes;
    });
    if (codes) return codes;
  }
  const { TAILCAST_ECCODES } = process.env;
  return `ecCodes, which was not found${TAILCAST_ECCODES ? " where TAILCAST_ECCODES says" : ""}; ${INSTALL}`;
}
