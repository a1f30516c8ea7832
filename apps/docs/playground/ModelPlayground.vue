<script setup lang="ts">
// biome-ignore-all lint/correctness/noUnusedVariables: the template uses them
// biome-ignore-all lint/correctness/noUnusedImports: the template uses them
import { VARIABLES } from "@tailcast/core/internal";
import { computed } from "vue";
import { FIELDS } from "./control-names";
import { LEVELS, METHODS } from "./controls";
import MorningPage from "./MorningPage.vue";
import QuantileCurves from "./QuantileCurves.vue";
import { usePlayground } from "./state";
import TuningSlider from "./TuningSlider.vue";
import { overviewLine, scoreCells, UNKNOWN_UNIT } from "./wording";

const { controls, columns, results, choices, open, reopen, save } = usePlayground();
const notes = computed(
  () =>
    new Set(
      [results.picture?.parts, results.picture?.notes, results.scoreboard?.notes].flatMap(
        (list) => list ?? [],
      ),
    ),
);

function take(files: FileList | null | undefined): void {
  if (files?.length) open([...files]);
}

function pick({ target }: Event): void {
  const input = target as HTMLInputElement;
  take(input.files);
  // Lets the same file be picked again after an edit.
  input.value = "";
}
</script>

<template>
  <div class="playground" :aria-busy="results.status !== ''" @dragover.prevent @drop.prevent="take($event.dataTransfer?.files)">
    <div class="drop">
      <div class="row">
        <span>Drop a CSV, xlsx or NetCDF file here, or</span>
        <label class="button">Choose a file<input type="file" multiple @change="pick" /></label>
        <button type="button" class="button" @click="open([])">Use the example</button>
      </div>
      <details :open="!!results.error && !results.overview || undefined">
        <summary>Columns and unit</summary>
        <div class="grid fields">
          <label v-for="(field, option) in FIELDS" :key="option">{{ field.label }}<input v-model="columns[option]" type="text" :placeholder="field.hint" @change="reopen" /></label>
        </div>
      </details>
    </div>

    <template v-if="results.overview">
      <p class="overview"><strong>{{ results.name }}</strong>: {{ overviewLine(results.overview) }}</p>
      <ul v-if="results.overview.notes.length > 0" aria-label="Notes on the file">
        <li v-for="note in results.overview.notes" :key="note">{{ note }}</li>
      </ul>
      <p v-for="warning in results.overview.warnings" :key="warning" class="warning custom-block">Warning: {{ warning }}</p>
      <div class="grid">
        <label>Variable<select v-model="controls.variable"><option v-for="name in VARIABLES" :key="name">{{ name }}</option></select></label>
        <label>Method<select v-model="controls.method"><option v-for="(method, name) in METHODS" :key="name" :value="name">{{ method.label }}</option></select></label>
        <label>Level<select v-model="controls.level"><option v-for="level in LEVELS" :key="level" :value="level">{{ level }}</option></select></label>
        <label>Predictor<select v-model="controls.predictor"><option v-for="{ name } in results.overview.predictors" :key="name" :value="name">{{ name }}</option></select></label>
        <label v-if="results.overview.leads.length > 0">Lead time<select v-model="controls.lead"><option v-for="lead in results.overview.leads" :key="lead" :value="lead">{{ lead }} h</option></select></label>
        <label>Thresholds<input v-model.lazy="controls.exceed" type="text" placeholder="such as 20, 50" /></label>
      </div>
    </template>

    <div role="status">{{ results.status }}</div>
    <p v-if="results.error" role="alert" class="danger custom-block">Error: {{ results.error }}</p>
    <p v-for="warning in results.picture?.warnings" :key="warning" class="warning custom-block">Warning: {{ warning }}</p>
    <template v-if="results.morning">
      <h3>The morning page</h3>
      <MorningPage v-if="results.morning.page" :page="results.morning.page" />
      <p v-else class="warning custom-block">There is no morning page: {{ results.morning.problem }}</p>
    </template>
    <template v-if="results.overview">
      <h3>Curves and scores</h3>
      <div class="grid wide">
        <TuningSlider v-model:position="controls.bandwidth.position" v-model:is-automatic="controls.bandwidth.isAutomatic" name="Bandwidth" :value="choices?.bandwidth" :is-used="!!METHODS[controls.method].hasBandwidth" />
        <TuningSlider v-model:position="controls.k.position" v-model:is-automatic="controls.k.isAutomatic" name="k" :value="choices?.k" :is-used="!!METHODS[controls.method].tailShare" />
      </div>
    </template>
    <QuantileCurves v-if="results.picture" :picture="results.picture" />
    <div v-if="results.scoreboard" :class="{ stale: results.status }">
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
      <p>
        Folds: {{ results.scoreboard.folds }}. The score is in {{ results.overview?.units ?? UNKNOWN_UNIT }}, and lower is
        better. The tail ratio is how often the quantile was passed, over how often it should be, and is best near 1.
      </p>
    </div>
    <template v-if="results.picture">
      <button type="button" class="button" :disabled="results.isSaving" @click="save">
        {{ results.isSaving ? "Fitting every lead time…" : "Download the model" }}
      </button>
      <ul aria-label="The fitted model"><li v-for="note in notes" :key="note">{{ note }}</li></ul>
    </template>
  </div>
</template>

<style scoped src="./playground.css"></style>
