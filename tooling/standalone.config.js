// The command for an installation from git, which has none of the other packages.
import { command } from "./command.js";

// piscina starts threads from its own files, and koffi is native. canvas is an option of linkedom that is not used.
export default command("standalone", ["piscina", "koffi", "canvas"], {
  decoder: "packages/grib/src/decoder/main.ts",
});
