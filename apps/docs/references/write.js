// Writes cli.md and api/ from the source, so that neither reference can drift from the code.
import { writeFileSync } from "node:fs";
import { Application } from "typedoc";
import { runnerImport } from "vite";
import { deprecatedNames } from "../../../tooling/deprecated.js";
import { apiIndex } from "./api-index.js";
import { cliPage } from "./cli-page.js";

const { module } = await runnerImport("../cli/src/program.ts");
writeFileSync("cli.md", cliPage(module.createProgram()));

const typedoc = await Application.bootstrapWithPlugins({ options: "references/typedoc.jsonc" });
const project = await typedoc.convert();
if (project) {
  for (const entry of project.children) {
    // A module is named by its path, such as io/src/node; readers know it by what they import.
    const name = entry.name.replace("/src", "");
    entry.name = `@tailcast/${name}`;
    const deprecated = deprecatedNames(`../../packages/${name}`);
    for (const child of entry.children.filter((own) => deprecated.includes(own.name)))
      project.removeReflection(child);
  }
  await typedoc.generateOutputs(project);
  writeFileSync("api/index.md", apiIndex(project.children));
}
if (!project || typedoc.logger.hasErrors()) process.exitCode = 1;
