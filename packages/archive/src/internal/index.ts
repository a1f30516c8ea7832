// What the command needs of this package. It may change in any release.

export { writeExampleStore } from "../example-store";
export { FETCH_KEYS } from "../options";
export { creditNote } from "../remarks";
export { runsIn } from "../run-folder";
export { isArchive } from "../store/open-store";
