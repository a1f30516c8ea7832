<script setup lang="ts">
// biome-ignore-all lint/correctness/noUnusedImports: the template uses them
import { onMounted, onUnmounted, ref, watchPostEffect } from "vue";
import { draw, strokeOf } from "./draw";
import type { Picture } from "./messages";

const props = defineProps<{ picture: Picture }>();
const frame = ref<HTMLElement>();
const width = ref(0);
const observer = new ResizeObserver(([{ contentRect }]) =>
  requestAnimationFrame(() => {
    width.value = contentRect.width;
  }),
);
onMounted(() => observer.observe(frame.value as HTMLElement));
onUnmounted(() => observer.disconnect());
watchPostEffect(() => width.value > 0 && frame.value?.replaceChildren(draw(props.picture, width.value)));
</script>

<template>
  <figure>
    <div ref="frame" class="frame" />
    <figcaption>
      <span>{{ picture.cases.toLocaleString("en") }} cases. Quantile at level</span>
      <span v-for="curve in picture.curves" :key="curve.level">
        <svg width="28" height="10" aria-hidden="true"><path d="M0 5H28" :style="strokeOf(curve)" /></svg>
        {{ curve.level }}
      </span>
    </figcaption>
  </figure>
</template>

<style scoped>
.frame {
  min-height: 300px;
}
figcaption {
  display: flex;
  flex-wrap: wrap;
  gap: 0 14px;
  margin-top: 8px;
}
svg {
  display: inline;
}
</style>
