<script setup lang="ts" generic="View extends string">
import { t, type Message } from '../app/i18n.ts'

defineProps<{ label: string; views: Record<View, { title: Message }> }>()
defineSlots<{ default?(tab: { view: View }): unknown }>()
const shown = defineModel<View>({ required: true })
</script>

<template>
  <div class="row" role="group" :aria-label="label">
    <button
      v-for="view in Object.keys(views) as View[]"
      :key="view"
      class="tool"
      :aria-pressed="view === shown"
      @click="shown = view"
    >
      {{ t(views[view].title) }}
      <slot :view="view" />
    </button>
  </div>
</template>

<style scoped>
.row {
  gap: 2px;
}
button {
  padding: 0 10px;
  font-weight: 550;
}
</style>
