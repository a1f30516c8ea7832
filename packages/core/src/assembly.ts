const PAGE_BYTES = 65_536;
/** WebAssembly's addresses reach no further. */
const MOST_PAGES = 65_536;

/**
 * Makes instances of a WebAssembly module that is given in base64, and gives their exports. It is compiled on first use.
 *
 * An instance starts with `bytes` of memory, of which only the pages that it touches cost anything. Ask for plenty: once
 * any buffer has been detached, as a memory's is when it grows, V8 checks every access to every typed array on that thread.
 * That makes simple loops twice as slow.
 */
export function assemblyFactory<Exports>(base64: string): (bytes: number) => Exports {
  let compiled: WebAssembly.Module | undefined;
  return (bytes) => {
    compiled ??= new WebAssembly.Module(
      Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)),
    );
    const memory = new WebAssembly.Memory({ initial: Math.min(MOST_PAGES, Math.ceil(bytes / PAGE_BYTES)) });
    return new WebAssembly.Instance(compiled, { env: { memory } }).exports as Exports;
  };
}
