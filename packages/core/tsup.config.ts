import { library } from "../../tsup.base";

export default library({ testing: "src/testing/index.ts" });
