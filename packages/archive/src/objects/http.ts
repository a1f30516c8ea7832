import { STATUS_CODES } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { TailcastError } from "@tailcast/core";
import { countText, messageOf } from "@tailcast/core/internal";
import type { Dispatcher } from "undici";
import { lengthOf, type Objects, type Patience, type Range } from "./objects";

/** In milliseconds: the first pause, which doubles with each retry, and the longest, whatever a server asks for. */
const FIRST_PAUSE = 500;
const LONGEST_PAUSE = 30_000;
/** An answer that trickles is never silent, so it may take only this many timeouts in all. */
const TIMEOUTS_PER_ANSWER = 20;
const MOST_REDIRECTS = 5;
/** Far more than any chunk or manifest, and far less than a shard that a server sends whole. */
const MOST_BYTES = 256 << 20;

/** A failure that may pass. The server may have asked for a pause, in milliseconds. */
class Setback extends Error {
  constructor(
    message: string,
    readonly pause = 0,
  ) {
    super(message);
  }
}

/** An address without its password and its query, which may hold a key. */
function shownUrl({ origin, pathname }: URL): string {
  return origin + pathname;
}

function refusal(url: URL, problem: string): TailcastError {
  return new TailcastError("FILE", `cannot download ${shownUrl(url)}: ${problem}`);
}

function rangeText(range: Range): string {
  return "offset" in range ? `${range.offset}-${range.offset + range.length - 1}` : `-${range.suffixLength}`;
}

function checkStatus(url: URL, { statusCode, headers }: Dispatcher.ResponseData): void {
  const answer = `the server answered ${statusCode} ${STATUS_CODES[statusCode] ?? ""}`.trim();
  if (statusCode === 408 || statusCode === 429 || statusCode >= 500) {
    const after = String(headers["retry-after"]);
    throw new Setback(
      answer,
      (/^\d+$/.test(after) ? 1000 * Number(after) : Date.parse(after) - Date.now()) || 0,
    );
  }
  if (statusCode !== 200 && statusCode !== 206)
    throw refusal(url, `${answer}; check the address, and that anyone may read it`);
}

function tooLarge(url: URL): TailcastError {
  return refusal(
    url,
    "it is over 256 MB in one piece; use a server that sends byte ranges, and smaller chunks",
  );
}

async function wholeIn(url: URL, { body }: Dispatcher.ResponseData): Promise<Uint8Array> {
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of body) {
    size += piece.length;
    if (size > MOST_BYTES) throw tooLarge(url);
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

/** Each piece is copied as it comes, so that it dies young. Old garbage takes far longer to collect. */
async function partIn({ body }: Dispatcher.ResponseData, bytes: Uint8Array): Promise<Uint8Array | undefined> {
  let size = 0;
  for await (const piece of body) {
    if (size + piece.length > bytes.length) return undefined;
    size += piece.copy(bytes, size);
  }
  return bytes.subarray(0, size);
}

async function rangeIn(
  url: URL,
  response: Dispatcher.ResponseData,
  range: Range,
  room?: Uint8Array,
): Promise<Uint8Array> {
  const length = lengthOf(range);
  const offset = "offset" in range ? range.offset : undefined;
  // A server that knows no ranges sends the whole object.
  const isWhole = response.statusCode === 200;
  const part = isWhole
    ? (await wholeIn(url, response)).subarray(offset ?? -length).subarray(0, length)
    : await partIn(response, room ?? new Uint8Array(length));
  const start = Number(/\d+/.exec(String(response.headers["content-range"])));
  if (part?.length === length && (isWhole || start === (offset ?? start))) return part;
  throw new Setback("the server sent other bytes than were asked for");
}

function reasonOf(error: unknown, { timeout }: Patience): string {
  const { code = "", name } = error as NodeJS.ErrnoException;
  if (/^UND_ERR_\w+_TIMEOUT$/.test(code)) return `the server was silent for ${timeout} s`;
  if (name === "TimeoutError") return `the answer took over ${TIMEOUTS_PER_ANSWER * timeout} s`;
  if (/^(?:UND_ERR_SOCKET|UND_ERR_RES_CONTENT_LENGTH_MISMATCH|ECONNRESET)$/.test(code))
    return "the answer was cut short";
  return messageOf(error) || code;
}

/** The objects under an address, by way of the proxy that HTTP_PROXY, HTTPS_PROXY and NO_PROXY name. */
export async function httpObjects(base: URL, patience: Patience): Promise<Objects> {
  const [undici, { default: retry }] = await Promise.all([import("undici"), import("p-retry")]);
  const silence = 1000 * patience.timeout;
  let agent: Dispatcher;
  try {
    agent = new undici.EnvHttpProxyAgent({
      connectTimeout: silence,
      headersTimeout: silence,
      bodyTimeout: silence,
      // Many proxies make tunnels only for HTTPS.
      proxyTunnel: false,
    });
  } catch {
    throw refusal(base, "HTTP_PROXY or HTTPS_PROXY is no address; give one such as http://proxy:3128");
  }
  const dispatcher = agent.compose(undici.interceptors.redirect({ maxRedirections: MOST_REDIRECTS }));
  const closing = new AbortController();

  async function ask(url: URL, range?: Range, room?: Uint8Array): Promise<Uint8Array | undefined> {
    if (range && lengthOf(range) > MOST_BYTES) throw tooLarge(url);
    const response = await undici.request(url, {
      dispatcher,
      headers: { "user-agent": "tailcast", ...(range && { range: `bytes=${rangeText(range)}` }) },
      signal: AbortSignal.timeout(Math.ceil(TIMEOUTS_PER_ANSWER * silence)),
    });
    if (response.statusCode >= 300) await response.body.dump();
    if (response.statusCode === 404) return undefined;
    checkStatus(url, response);
    return range ? rangeIn(url, response, range, room) : wholeIn(url, response);
  }

  return {
    name: shownUrl(base),
    read(key, range, room) {
      const url = new URL(base);
      if (key) url.pathname = `${url.pathname.replace(/\/$/, "")}/${key}`;
      const { signal } = closing;
      return retry(() => ask(url, range, room), {
        retries: patience.retries,
        minTimeout: FIRST_PAUSE,
        maxTimeout: LONGEST_PAUSE,
        signal,
        shouldRetry: ({ error }) => !(error instanceof TailcastError),
        async onFailedAttempt({ error, retriesLeft }) {
          if (error instanceof Setback && error.pause > 0 && retriesLeft > 0)
            await sleep(Math.min(error.pause, LONGEST_PAUSE), undefined, { signal });
        },
      }).catch((error: unknown) => {
        if (error instanceof TailcastError) throw error;
        const tries = countText(patience.retries + 1, "try", "tries");
        throw refusal(
          url,
          `${reasonOf(error, patience)}, after ${tries}; check the network, or try again later`,
        );
      });
    },
    close() {
      closing.abort();
      return agent.destroy();
    },
  };
}
