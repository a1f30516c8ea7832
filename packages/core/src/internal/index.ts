// What the packages and the command share. It may change in any release.
export * from "../deprecated";
