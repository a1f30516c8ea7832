<script setup lang="ts">
// biome-ignore-all lint/correctness/noUnusedVariables: the template uses them
import { ref, watchEffect } from "vue";

const props = defineProps<{ page: string }>();
// The page gets an address of its own, so that its links lead within it.
const address = ref("");
watchEffect((onCleanup) => {
  const own = URL.createObjectURL(new Blob([props.page], { type: "text/html" }));
  address.value = own;
  onCleanup(() => URL.revokeObjectURL(own));
});
</script>

<template>
  <iframe :key="address" :src="address" title="The morning page" sandbox="allow-downloads" />
  <p><a :href="address" download="morning.html">Download the morning page</a></p>
</template>

<style scoped>
iframe {
  width: 100%;
  height: min(62rem, 85vh);
  border: 1px solid var(--vp-c-border);
  border-radius: 8px;
  background: white;
}
</style>
