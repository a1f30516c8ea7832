#!/usr/bin/env node
import module from "node:module";

// From version 22.8 on, Node can keep the code that it has compiled, and sees to it that the copy is fit for use.
(module as { enableCompileCache?(): unknown }).enableCompileCache?.();
await import("./main");
