// Writes cli.md and api/ from the source, so that neither reference can drift from the code.
import { writeFileSync } from "node:fs";
import { Application } from "typedoc";
import { runnerImport } from "vite";
import { apiIndex, setPlumbingApart } from "./api-index.js";
import { cliPage } from "./cli-page.js";

const { module } = await runnerImport("../cli/src/program.ts");
writeFileSync("cli.md", cliPage(module.createProgram()));

const typedoc = await Application.bootstrapWithPlugins({ options: "references/typedoc.json" });
const project = await typedoc.convert();
if (project) {
  // A module is named by its path, such as io/src/node; readers know it by what they import.
  for (const entry of project.children) entry.name = `@tailcast/${entry.name.replace("/src", "")}`;
  project.children.forEach(setPlumbingApart);
  await typedoc.generateOutputs(project);
  writeFileSync("api/index.md", apiIndex(project.children));
}
if (!project || typedoc.logger.hasErrors()) process.exitCode = 1;
