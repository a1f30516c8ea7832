// The licences of others' code in a bundle, which must go wherever it goes.
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const texts = readdirSync(folder)
    .filter((file) => /^licen[cs]e/i.test(file))
    .map((file) => readFileSync(`${folder}/${file}`, "utf8").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** An esbuild plugin that adds a file at `path`, with the licence of each package that the bundle holds. */
export function licences(path) {
  return {
    name: "licences",
    setup(build) {
      build.initialOptions.metafile = true;
      build.onEnd(({ metafile, outputFiles }) => {
        if (!metafile) return;
        const folders = Object.keys(metafile.inputs).flatMap(
          (input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [],
        );
        const text = `${[...new Set(folders)].sort().map(noticeOf).join("\n\n\n")}\n`;
        outputFiles.push({ path: resolve(path), text, contents: Buffer.from(text) });
      });
    },
  };
}
