// `node serve.js FOLDER` serves a folder by byte ranges on 127.0.0.1, and prints its address.
import { createReadStream, statSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";

const server = createServer(({ url, headers }, response) => {
  const path = join(process.argv[2], new URL(url, "http://127.0.0.1").pathname);
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found?.isFile()) return response.writeHead(404).end();
  const { size } = found;
  const [range, from = "0", to] = /(\d*)-(\d*)/.exec(headers.range) ?? [];
  const [start, end] = from === "" ? [size - to, size - 1] : [Number(from), Number(to || size - 1)];
  const own = range && { "content-range": `bytes ${start}-${end}/${size}` };
  response.writeHead(range ? 206 : 200, { "content-length": end - start + 1, ...own });
  return createReadStream(path, { start, end, highWaterMark: 1 << 20 }).pipe(response);
});
server.listen(0, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}`));
