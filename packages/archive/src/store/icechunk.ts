import { TailcastError } from "@tailcast/core";
import { messageOf } from "@tailcast/core/internal";
import { lengthOf, type Objects, type Patience } from "../objects/objects";
import { startThreads } from "../threads";
import { type IcechunkRequest, lostObject, type Whereabouts } from "./icechunk-session";

/**
 * The Zarr store in an Icechunk repository. Icechunk gets a thread, which can be ended: in this one it would keep the
 * process alive for some seconds, and Node would print a warning about WASI.
 */
export async function icechunkObjects(
  plain: Objects,
  location: string,
  patience: Patience,
): Promise<Objects> {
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
  return {
    name,
    hasThread: true,
    async read(key, range) {
      const answer = (await ask({ key, range })) as Uint8Array | Whereabouts | undefined;
      if (!answer || !range || answer instanceof Uint8Array) return answer as Uint8Array | undefined;
      const bytes = await plain.read(answer.path, { offset: answer.offset, length: lengthOf(range) });
      if (!bytes) throw lostObject(plain, answer.path);
      return bytes;
    },
    list: () => ask({}) as Promise<string[]>,
    close: () => thread.close(),
  };
}
