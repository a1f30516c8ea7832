// The command for an installation from git, which has none of the other packages.
import { command } from "./command.js";

// piscina and Icechunk start threads from their own files, and koffi is native. canvas is an option of linkedom that is
// not used.
export default command("standalone", ["piscina", "@earthmover/icechunk-wasm32-wasi", "koffi", "canvas"], {
  thread: "packages/archive/src/thread.ts",
  decoder: "packages/grib/src/decoder/main.ts",
});
