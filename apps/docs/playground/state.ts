import { DEFAULT_VARIABLE } from "@tailcast/core/internal";
import { computed, onMounted, onUnmounted, reactive, shallowReactive, watch } from "vue";
import { Channel } from "./channel";
import { FIELDS } from "./control-names";
import { choicesOf } from "./controls";
import type { Origin, Overview, Picture, Reply, Scoreboard } from "./messages";

/** Milliseconds that the controls must rest before a fit starts, so that a drag does not start one per pixel. */
const PAUSE = 120;
/** Milliseconds that a download's address stays valid, as a browser does not say when it has been read. */
const DOWNLOAD_LIFE = 60_000;

interface Results {
  name: string;
  /** What is being computed; empty when all is up to date. */
  status: string;
  isSaving: boolean;
  error?: string;
  overview?: Overview;
  picture?: Picture;
  morning?: { readonly page?: string; readonly problem?: string };
  scoreboard?: Scoreboard;
}

function download(text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  Object.assign(document.createElement("a"), { href, download: "model.json" }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE);
}

/** The playground's state, kept in step with its workers. */
export function usePlayground() {
  const controls = reactive({
    variable: DEFAULT_VARIABLE,
    method: "auto",
    exceed: "",
    predictor: "max",
    level: 0.99,
    lead: undefined as number | undefined,
    bandwidth: { position: 50, isAutomatic: true },
    k: { position: 50, isAutomatic: true },
  });
  const columns = reactive(Object.fromEntries(Object.keys(FIELDS).map((option) => [option, ""])));
  const results = shallowReactive<Results>({ name: "", status: "Starting…", isSaving: false });
  const choices = computed(() => results.overview && choicesOf(controls, results.overview));
  let origin: Origin = { id: 0, files: [], columns: {} };
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasPicture = false;

  function receive(reply: Reply): void {
    if (reply.kind === "overview") {
      const { overview } = reply;
      Object.assign(controls, { predictor: overview.predictors[0].name, lead: overview.leads[0] });
      results.overview = overview;
    } else if (reply.kind === "picture") {
      hasPicture = true;
      Object.assign(results, { picture: reply.picture, status: "Forecasting…" });
    } else if (reply.kind === "morning") Object.assign(results, { morning: reply, status: "Scoring…" });
    else if (reply.kind === "progress") results.status = `Scoring: fold ${reply.done} of ${reply.total}…`;
    else if (reply.kind === "scoreboard")
      Object.assign(results, { scoreboard: reply.scoreboard, status: "" });
    else if (reply.kind === "done" && reply.error !== undefined) {
      Object.assign(results, { error: reply.error, status: "", scoreboard: undefined });
      if (!hasPicture) Object.assign(results, { picture: undefined, morning: undefined });
    }
  }

  const studies = new Channel(receive);
  // On a worker of its own, a download outlives a move of the controls.
  const saves = new Channel((reply) => {
    if (reply.kind === "model") download(reply.text);
    if (reply.kind !== "done") return;
    Object.assign(results, { isSaving: false, error: reply.error ?? results.error });
    saves.close();
  });

  /** Reads files, or with none takes the example. */
  function open(files: readonly File[]): void {
    clearTimeout(timer);
    const given = Object.fromEntries(
      Object.entries(columns).map(([option, text]) => [option, text.trim() || undefined]),
    );
    const named = { ...given, missing: given.missing?.split(",").map((code) => code.trim()) };
    origin = { id: origin.id + 1, files, columns: named };
    const name = files.map((file) => file.name).join(", ") || "Simulated example";
    const blank = {
      error: undefined,
      overview: undefined,
      picture: undefined,
      morning: undefined,
      scoreboard: undefined,
    };
    Object.assign(results, { ...blank, name, status: "Reading…" });
    studies.send({ kind: "read", origin });
  }

  function save(): void {
    if (!choices.value) return;
    results.isSaving = true;
    saves.send({ kind: "save", origin, choices: choices.value });
  }

  watch(choices, (now, before) => {
    if (!now) return;
    clearTimeout(timer);
    if (before) studies.cancel();
    hasPicture = false;
    Object.assign(results, { error: undefined, status: "Fitting…" });
    timer = setTimeout(() => studies.send({ kind: "study", origin, choices: now }), PAUSE);
  });
  onMounted(() => open([]));
  onUnmounted(() => {
    clearTimeout(timer);
    studies.close();
    saves.close();
  });
  return { controls, columns, results, choices, open, reopen: () => open(origin.files), save };
}
