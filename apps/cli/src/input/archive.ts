import type * as Archive from "@tailcast/archive";
import type * as Internal from "@tailcast/archive/internal";
import { TailcastError } from "@tailcast/core";

/** The package that reads archives. It is optional, and is loaded only when it is needed. */
export async function loadArchive(): Promise<typeof Archive & typeof Internal> {
  try {
    return { ...(await import("@tailcast/archive")), ...(await import("@tailcast/archive/internal")) };
  } catch (cause) {
    throw new TailcastError(
      "FILE",
      "archives need the package @tailcast/archive, which could not be loaded; install it beside the command",
      { cause },
    );
  }
}
