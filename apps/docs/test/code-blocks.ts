const FENCE =
  /^(?:<!-- not run: (?<reason>[^\n]+) -->\s+)?^ *```(?<language>\w*)(?: \[(?<file>.+?)\])?[^\n]*\n(?<code>[\s\S]*?)^ *```$/gm;

/**
 * The fenced blocks of a Markdown page. `file` is the name in a heading such as "js [name.js]", and `reason`
 * is the text of a "not run" comment just above the block.
 */
export function codeBlocks(markdown) {
  return [...markdown.matchAll(FENCE)].map(({ groups, index }) => ({
    ...groups,
    line: markdown.slice(0, index).split("\n").length,
  }));
}
