import { TailcastError } from "@tailcast/core";
import { rowsWhere, say } from "@tailcast/core/internal";
import { evaluate, fit, saveModel, selectRows } from "@tailcast/forecast";
import { isTotal } from "@tailcast/forecast/internal";
import { errorInControls, inControls } from "./control-names";
import { type Loaded, load } from "./load";
import type { Reply, Request } from "./messages";
import { morningPage } from "./morning";
import { pictureOf } from "./picture";
import { MEMBER_PREDICTORS } from "./predictors";

let latest: (Loaded & { readonly id: number }) | undefined;

const reply = (message: Reply): void => self.postMessage(message);
const progress = (done: number, total: number): void => reply({ kind: "progress", done, total });

function amountsIn(text: string): number[] {
  const amounts = text
    .split(/[,;\s]+/)
    .filter(Boolean)
    .map(Number);
  if (amounts.every(Number.isFinite)) return amounts;
  throw new TailcastError("BAD_OPTION", say`${{ option: "exceed" }} must be numbers, such as 20, 50`);
}

async function answer(request: Request): Promise<void> {
  const { origin } = request;
  if (latest?.id !== origin.id) latest = { id: origin.id, ...(await load(origin)) };
  const { table, overview } = latest;
  if (request.kind === "read") return reply({ kind: "overview", overview });

  const { lead, level, method, predictor, exceed, ...shared } = request.choices;
  // Passing the default would earn a warning from a method that has no use for a predictor.
  const isDefault = table.members.length > 0 && predictor === MEMBER_PREDICTORS[0];
  const options = { ...shared, predictor: isDefault ? undefined : predictor, levels: [level] };
  const fitOptions = { ...options, method, refits: 0 };
  if (request.kind === "save") return reply({ kind: "model", text: saveModel(fit(table, fitOptions)) });

  const rows = rowsWhere(table.rows, (row) => lead === undefined || table.lead?.[row] === lead);
  const own = selectRows(table, rows);
  reply({ kind: "picture", picture: pictureOf(fit(own, fitOptions), own) });
  try {
    reply({
      kind: "morning",
      page: morningPage(table, fitOptions, amountsIn(exceed), origin.files[0]?.name ?? "simulated rain"),
    });
  } catch (error) {
    // The scores may still be had, as they learn from more rows and need no thresholds.
    if (!(error instanceof TailcastError)) throw error;
    reply({ kind: "morning", problem: errorInControls(error) });
  }
  const methods = [method, ...(table.members.length > 0 ? ["ensemble"] : []), "climatology"];
  // The other lead times stay in the table, as `auto` learns from them too.
  const where = lead === undefined ? undefined : `lead=${lead}`;
  const { folds, scores, remarks } = evaluate(table, { ...options, methods, where }, progress);
  const overall = scores.filter(isTotal);
  const { notes } = inControls({ remarks: remarks.filter(({ code }) => code !== "rows-selected") });
  reply({
    kind: "scoreboard",
    scoreboard: { folds, scores: overall.slice(0, methods.length), notes },
  });
}

self.onmessage = ({ data }: MessageEvent<Request>) =>
  answer(data).then(
    () => reply({ kind: "done" }),
    (error: unknown) => reply({ kind: "done", error: errorInControls(error) }),
  );
