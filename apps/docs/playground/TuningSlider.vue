<script setup lang="ts">
// biome-ignore-all lint/correctness/noUnusedVariables: the template uses them
defineProps<{ name: string; value?: number; isUsed: boolean }>();
const position = defineModel<number>("position");
const isAutomatic = defineModel<boolean>("isAutomatic");
</script>

<template>
  <fieldset :disabled="!isUsed">
    <label :for="`tuner-${name}`">{{ name }}</label>
    <span class="value">{{ isUsed ? value : "not in this method" }}</span>
    <label><input v-model="isAutomatic" type="checkbox" :aria-label="`Automatic ${name}`" /> automatic</label>
    <input
      :id="`tuner-${name}`"
      v-model.number="position"
      type="range"
      :class="{ idle: isAutomatic }"
      :aria-valuetext="String(value ?? 'automatic')"
      @input="isAutomatic = false"
    />
  </fieldset>
</template>

<style scoped>
fieldset {
  display: grid;
  grid-template-columns: auto 1fr auto;
  gap: 0 8px;
  border: 0;
}
fieldset:disabled,
.idle {
  opacity: 0.55;
}
.value {
  font-weight: 600;
}
[type="range"] {
  grid-column: 1 / -1;
  height: 28px;
}
</style>
