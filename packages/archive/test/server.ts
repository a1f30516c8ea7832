// A stand-in for a bucket: it serves a folder on 127.0.0.1 by byte ranges, counts requests, and fails on demand.
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";

/** The ways to answer badly. Each gets the response, and the status, headers and body of the right answer. */
export const FAULTS = {
  404: (response) => response.writeHead(404).end(),
  403: (response) => response.writeHead(403).end(),
  429: (response) => response.writeHead(429, { "retry-after": "1" }).end(),
  500: (response) => response.writeHead(500).end("<Error/>"),
  cut: (response, status, headers, body) =>
    response.writeHead(status, headers).write(body.subarray(0, body.length >> 1), () => response.destroy()),
  short: (response, status, headers, body) =>
    response
      .writeHead(status, { ...headers, "content-length": body.length >> 1 })
      .end(body.subarray(0, body.length >> 1)),
  stall: () => undefined,
  "stall in the body": (response, status, headers, body) =>
    response.writeHead(status, headers).write(body.subarray(0, 1)),
  garbage: (response, status, headers, body) =>
    response.writeHead(status, headers).end(Buffer.alloc(body.length, 7)),
};

export async function serve(folder) {
  const stand = {
    /** Each has its `path`, its `range`, and the `bytes` of the right answer. */
    requests: [],
    /** Gives the name of a fault for a request, or nothing. */
    fault: (_request) => undefined,
    knowsRanges: true,
    url: "",
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
  const server = createServer(({ url, headers: { range } }, response) => {
    const path = decodeURIComponent(new URL(url, stand.url).pathname);
    const file = join(folder, path);
    const whole = existsSync(file) && statSync(file).isFile() ? readFileSync(file) : undefined;
    const [, from, to] = (stand.knowsRanges && /^bytes=(\d*)-(\d+)$/.exec(range)) || [];
    const start = from === "" ? Math.max(0, whole?.length - to) : Number(from ?? 0);
    const body = whole?.subarray(start, from ? Number(to) + 1 : undefined);
    const request = { url, path, range, bytes: body?.length ?? 0, time: performance.now() };
    stand.requests.push(request);
    if (!whole) return FAULTS[404](response);
    const headers = { "content-length": body.length };
    if (to) headers["content-range"] = `bytes ${start}-${start + body.length - 1}/${whole.length}`;
    const answer =
      FAULTS[stand.fault(request)] ?? (() => response.writeHead(to ? 206 : 200, headers).end(body));
    answer(response, to ? 206 : 200, headers, body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  stand.url = `http://127.0.0.1:${server.address().port}`;
  return stand;
}

/** Whether a request is for a field's shard, which in Icechunk is any of the large objects under chunks/. */
export const isForShard = (folder) => (request) =>
  /\/c(?:\/\d+){5}$/.test(request.path) ||
  (request.path.includes("/chunks/") && statSync(join(folder, request.path)).size > 4000);

/** All that a folder holds, by name. */
export const contentOf = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "base64")]));
