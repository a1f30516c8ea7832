import { TailcastError } from "@tailcast/core";
import { messageOf } from "@tailcast/core/internal";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder; check the path",
  ENOTDIR: "part of the path is not a folder; check the path",
  EISDIR: "it is a folder; name a file",
  EACCES: "permission is denied; check the permissions of the file and its folder",
  EPERM: "the system does not permit it; check who owns the file and its folder",
  EROFS: "the disk is read-only; choose another folder",
  ENOSPC: "the disk is full; free some space or choose another folder",
  EEXIST: "a file has that name; name a folder",
  EFBIG: "the file would pass the limit on its size; raise that (ulimit -f)",
  EDQUOT: "the disk quota is used up; free some space or choose another folder",
};

/** A system error in plain words. Any other error is passed on as it is. */
export function fileError(action: "read" | "write", path: string, cause: unknown): unknown {
  const code = (cause as NodeJS.ErrnoException | undefined)?.code;
  if (cause instanceof TailcastError || typeof code !== "string") return cause;
  return new TailcastError("FILE", `cannot ${action} ${path}: ${REASONS[code] ?? messageOf(cause)}`, {
    cause,
  });
}

/** Runs a change of the disk, whose errors then name the path in plain words. */
export function writing<Result>(path: string, change: () => Promise<Result>): Promise<Result> {
  return change().catch((cause: unknown) => {
    throw fileError("write", path, cause);
  });
}
