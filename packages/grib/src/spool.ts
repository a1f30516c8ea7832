import { mkdtempSync, rmSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { GribFile } from "@tailcast/core/internal";

/** Temporary copies of files that come from a pipe or an archive, as the decoding processes read by path. */
export class Spool {
  private folder: string | undefined;
  private count = 0;

  async copy({ bytes }: GribFile): Promise<string> {
    if (this.folder === undefined) {
      this.folder = mkdtempSync(join(tmpdir(), "tailcast-grib-"));
      process.once("exit", this.clear);
    }
    const path = join(this.folder, String(++this.count));
    await writeFile(path, bytes);
    return path;
  }

  remove(path: string): void {
    rmSync(path, { force: true });
  }

  readonly clear = (): void => {
    process.off("exit", this.clear);
    if (this.folder !== undefined) rmSync(this.folder, { recursive: true, force: true });
  };
}
