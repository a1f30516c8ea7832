import { library } from "../../tsup.base";

export default library({ node: "src/node/index.ts" });
