<script setup lang="ts">
// biome-ignore-all lint/correctness/noUnusedVariables: the template uses them
// biome-ignore-all lint/correctness/noUnusedImports: the template uses them
import { distinctRemarks, reported } from "@tailcast/core/internal";
import { computed, ref, watch } from "vue";
import { commandLines } from "./command-lines";
import FileLink from "./FileLink.vue";
import MorningPage from "./MorningPage.vue";
import type { Results } from "./messages";
import QuantileCurves from "./QuantileCurves.vue";
import { isStale, state } from "./state";
import { scoreCells, UNKNOWN_UNIT } from "./wording";

const VIEWS = { morning: "Morning", curves: "Curves and scores", notes: "Notes", command: "Command" };
const LOST = { picture: "No curves", morning: "No morning page", scoreboard: "No scores" };

const results = computed(() => state.results);
const saidIn = ({ overview, model, scoreboard }: Results) =>
  reported(distinctRemarks([overview, model, scoreboard].flatMap((own) => own?.remarks ?? [])));
const said = computed(() => saidIn(state.results));
const stillSaid = computed(() => saidIn(state.current));
const commands = computed(() => {
  const { files, settings } = state.study;
  const names = files.map(({ name }) => name);
  return names.length > 0 ? commandLines(names, settings, state.results.overview) : [];
});
/** The files that the commands read, and that only the page has. */
const inputs = computed(() => [
  ...state.study.files.filter((file) => file === state.example),
  ...(state.current.morning?.inputs ?? []),
]);
const outputs = computed(() => {
  const { model, morning } = state.current;
  return [model?.file, morning?.forecast, morning?.page].filter((file) => file !== undefined);
});

// The controls stay in view far down a long morning page. What they bring up starts at the top.
const panel = ref<HTMLElement>();
watch(
  [() => state.view, () => state.study, () => state.problems.length > 0, () => said.value.warnings.join()],
  () => {
    if (panel.value && panel.value.getBoundingClientRect().top < 0) panel.value.scrollIntoView();
  },
);

/** A result for earlier settings is faint, and out of reach. */
const shown = (name: keyof Results) => (isStale(name) ? { class: "stale", inert: true } : {});
</script>

<template>
  <div ref="panel" class="results">
    <div class="bar">
      <div role="radiogroup" aria-label="View">
        <label v-for="(label, view) in VIEWS" :key="view"><input v-model="state.view" type="radio" name="view" :value="view" />{{ label }}</label>
      </div>
      <div role="status">{{ state.status }}</div>
      <div v-if="outputs.length > 0 && !state.status" class="files">Download <FileLink v-for="file in outputs" :key="file.name" :file="file" /></div>
    </div>
    <div v-for="{ text, lost } in state.problems" :key="text + lost" role="alert" class="danger custom-block">
      <p><strong>{{ LOST[lost] ?? "Error" }}:</strong> {{ text.split("\n")[0] }}</p>
      <pre v-if="text.includes('\n')">{{ text.slice(text.indexOf("\n") + 1) }}</pre>
    </div>
    <div v-if="said.warnings.length > 0" class="warning custom-block">
      <p v-for="warning in said.warnings" :key="warning" :class="{ stale: !stillSaid.warnings.includes(warning) }"><strong>Warning:</strong> {{ warning }}</p>
    </div>

    <div v-if="results.morning" v-show="state.view === 'morning'" v-bind="shown('morning')">
      <p v-if="results.morning.inputs.length > 0" class="caption">A replay of the run before an extreme observation, by a model that learned only from earlier days.</p>
      <MorningPage :page="results.morning.page" />
    </div>

    <div v-show="state.view === 'curves'">
      <QuantileCurves v-if="results.picture" :picture="results.picture" v-bind="shown('picture')" />
      <div v-if="results.scoreboard" v-bind="shown('scoreboard')">
        <table>
          <thead>
            <tr><th>Method</th><th>Quantile score</th><th>Skill (95% interval)</th><th>Tail ratio</th></tr>
          </thead>
          <tbody>
            <tr v-for="score in results.scoreboard.scores" :key="score.method">
              <td>{{ score.method }}</td>
              <td v-for="(cell, column) in scoreCells(score)" :key="column">{{ cell }}</td>
            </tr>
          </tbody>
        </table>
        <p class="caption">
          Folds: {{ results.scoreboard.folds }}. The score is in {{ results.overview?.units ?? UNKNOWN_UNIT }}, and lower is
          better. The tail ratio is how often the quantile was passed, over how often it should be, and is best near 1.
        </p>
      </div>
    </div>

    <div v-show="state.view === 'notes'">
      <ul aria-label="Notes"><li v-for="note in said.notes" :key="note" :class="{ stale: !stillSaid.notes.includes(note) }">{{ note }}</li></ul>
      <template v-if="results.picture?.parts.length">
        <p>The model behind the curves:</p>
        <ul aria-label="The fitted model" v-bind="shown('picture')"><li v-for="part in results.picture.parts" :key="part">{{ part }}</li></ul>
      </template>
    </div>

    <div v-show="state.view === 'command'">
      <p>To get the same results from the command, run this in bash or another POSIX shell.</p>
      <pre class="commands"><code v-for="line in commands" :key="line">{{ line }}{{ "\n" }}</code></pre>
      <p v-if="inputs.length > 0" class="files">It needs these files: <FileLink v-for="file in inputs" :key="file.name" :file="file" /></p>
    </div>
  </div>
</template>
