import { TailcastError } from "@tailcast/core";
import { messageOf } from "@tailcast/core/internal";
import type { Objects, Patience } from "../objects/objects";
import { startThreads } from "../threads";
import type { IcechunkRequest } from "./icechunk-session";

/**
 * The Zarr store in an Icechunk repository. Icechunk gets a thread, which can be ended: in this one it would keep the
 * process alive for some seconds, and Node would print a warning about WASI.
 */
export async function icechunkObjects(name: string, location: string, patience: Patience): Promise<Objects> {
  const thread = await startThreads(1);
  const ask = (wanted: Pick<IcechunkRequest, "key" | "range">): Promise<unknown> =>
    thread.run("askIcechunk", { location, patience, ...wanted }).catch((cause: unknown) => {
      if (cause instanceof TailcastError) throw cause;
      const reason = messageOf(cause).trim().split("\n")[0];
      throw new TailcastError(
        "FILE",
        `Icechunk cannot read ${name}: ${reason}; check that the repository is whole`,
      );
    });
  return {
    name,
    read: (key, range) => ask({ key, range }) as Promise<Uint8Array | undefined>,
    list: () => ask({}) as Promise<string[]>,
    close: () => thread.close(),
  };
}
