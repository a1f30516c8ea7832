import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Spool } from "../raw/source";

const PIECE_BYTES = 1 << 16;

/** A temporary file that has no name, so that nothing is left behind however the process ends. */
function openNameless(): number {
  const folder = mkdtempSync(join(tmpdir(), "tailcast-"));
  try {
    return openSync(join(folder, "spool"), "w+");
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function spoolIn(descriptor: number): Spool {
  let size = 0;
  return {
    add(piece) {
      try {
        if (writeSync(descriptor, piece, 0, piece.length, size) < piece.length) return false;
      } catch {
        return false;
      }
      size += piece.length;
      return true;
    },
    *pieces() {
      for (let at = 0; at < size; at += PIECE_BYTES) {
        const piece = Buffer.allocUnsafe(Math.min(PIECE_BYTES, size - at));
        yield piece.subarray(0, readSync(descriptor, piece, 0, piece.length, at));
      }
    },
    close: () => closeSync(descriptor),
  };
}

/** A spool in the system's temporary folder; nothing if that cannot be written to. */
export function openSpool(): Spool | undefined {
  try {
    return spoolIn(openNameless());
  } catch {
    return undefined;
  }
}
