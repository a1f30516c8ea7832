import { TailcastError } from "@tailcast/core";
import { messageOf } from "@tailcast/core/internal";
import { type Address, readAt } from "../objects/address";
import { lengthOf, type Objects, type Patience, type Range } from "../objects/objects";
import { startThreads } from "../threads";
import type { IcechunkRequest, Whereabouts } from "./icechunk-session";

export interface IcechunkObjects extends Objects {
  /** Where a range lies among the repository's own objects; or its bytes, if the manifest holds them. */
  find(key: string, range?: Range): Promise<Address | Uint8Array | undefined>;
}

/**
 * The Zarr store in an Icechunk repository. Icechunk gets a thread, which can be ended: in this one it would keep the
 * process alive for some seconds, and Node would print a warning about WASI.
 */
export async function icechunkObjects(
  plain: Objects,
  location: string,
  patience: Patience,
): Promise<IcechunkObjects> {
  const { name } = plain;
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
  const find: IcechunkObjects["find"] = async (key, range) => {
    const answer = (await ask({ key, range })) as Uint8Array | Whereabouts | undefined;
    if (!answer || !range || answer instanceof Uint8Array) return answer as Uint8Array | undefined;
    const within = { offset: answer.offset, length: lengthOf(range) };
    return { location, patience, key: answer.path, range: within, isReferred: true };
  };
  return {
    name,
    find,
    async read(key, range) {
      const found = await find(key, range);
      return !found || found instanceof Uint8Array ? found : readAt(plain, found);
    },
    list: () => ask({}) as Promise<string[]>,
    close: () => thread.close(),
  };
}
