<script setup lang="ts">
// biome-ignore-all lint/correctness/noUnusedVariables: the template uses them
// biome-ignore-all lint/correctness/noUnusedImports: the template uses them
import { computed, ref, watch } from "vue";
import { LEVELS, MEMBER_PREDICTORS, METHODS, MODEL_FIELDS, MORE_FIELDS } from "./controls";
import FieldInput from "./FieldInput.vue";
import { isReplay, leadOf } from "./settings";
import { namedControls, state } from "./state";
import TuningSlider from "./TuningSlider.vue";

/** The narrowest bandwidth as a share of the predictor's range, which is the widest. */
const NARROWEST = 0.01;
/** Fewer residuals than this say next to nothing about a tail. */
const LEAST_K = 10;

// Each study gets a form of its own.
const { settings } = state.study;
const { fields } = settings;
const overview = computed(() => state.results.overview);
const method = computed(() => METHODS[settings.method]);

/** A list, or a text field if the file could not be read. */
const predictorField = computed(() => {
  if (!overview.value) return MODEL_FIELDS.predictor;
  const { members, columns } = overview.value;
  const names = [...(members > 0 ? MEMBER_PREDICTORS : []), ...columns, String(fields.predictor ?? "")];
  return { ...MODEL_FIELDS.predictor, kind: [...new Set(names.filter(Boolean))] };
});
// The sliders keep their ranges through an error, which may be theirs to mend.
const ranges = computed((earlier = {}) => {
  const { picture } = state.results;
  if (!picture) return earlier;
  const mostK = Math.max(2 * LEAST_K, (method.value.tailShare ?? 0) * picture.cases);
  return { bandwidth: [NARROWEST * picture.span, picture.span], k: [LEAST_K, mostK] };
});
const toThreeDigits = (value: number): number => Number(value.toPrecision(3));

// What suits one method or predictor means something else for another.
watch([method, () => fields.predictor], () =>
  Object.assign(settings, { bandwidth: undefined, k: undefined }),
);

const isOpen = ref(Object.keys(MORE_FIELDS).some((option) => fields[option]));
watch(
  namedControls,
  (named) => {
    isOpen.value ||= Object.values(MORE_FIELDS).some(({ label }) => named.includes(label));
  },
  { immediate: true },
);
</script>

<template>
  <div class="settings">
    <div class="grid">
      <FieldInput v-model="fields.variable" :field="MODEL_FIELDS.variable" />
      <FieldInput v-model="fields.predictor" :field="predictorField" />
      <label>Method<select v-model="settings.method"><option v-for="({ label }, name) in METHODS" :key="name" :value="name">{{ label }}</option></select></label>
      <label>Level<select v-model="settings.level"><option v-for="level in LEVELS" :key="level" :value="level">{{ level }}</option></select></label>
      <FieldInput v-model="settings.exceed" :field="{ label: 'Thresholds', hint: 'such as 20, 50' }" />
      <FieldInput v-model="settings.below" :field="{ label: 'Less than', hint: 'such as 0, -5' }" />
      <label v-if="overview?.period">
        Run
        <select :value="isReplay(settings, overview)" @change="settings.isReplay = $event.target.value === 'true'">
          <option value="true">a past extreme</option>
          <option value="false">the latest</option>
        </select>
      </label>
      <label v-if="overview?.leads.length > 1">
        Lead time
        <select :value="leadOf(settings, overview)" @change="settings.lead = Number($event.target.value)">
          <option v-for="lead in overview.leads" :key="lead" :value="lead">{{ lead }} h</option>
        </select>
      </label>
    </div>
    <TuningSlider v-model="settings.bandwidth" name="Bandwidth" :range="ranges.bandwidth" :round="toThreeDigits" :is-used="!!method.hasBandwidth" />
    <TuningSlider v-model="settings.k" name="k" :range="ranges.k" :round="Math.round" :is-used="!!method.tailShare" />
    <details :open="isOpen" @toggle="isOpen = $event.target.open">
      <summary>Columns and units</summary>
      <div class="grid">
        <FieldInput v-for="(field, option) in MORE_FIELDS" :key="option" v-model="fields[option]" :field="field" />
      </div>
    </details>
  </div>
</template>
