<script setup lang="ts">
import { Grid3x3, PencilLine } from 'lucide-vue-next'
import { computed } from 'vue'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import CommandButton from '../widgets/CommandButton.vue'
import { useCopying, type Comparison } from './copying.ts'
import { openCell } from './places.ts'

const ENTRIES = {
  recorded: 'The voice has it.',
  borrowed: 'The voice borrows it from another diphone.',
  missing: 'The voice lacks it, so it is silence.',
} as const

const { shown } = defineProps<{ shown: Comparison }>()

const copying = useCopying()
const lacking = computed(() =>
  Map.groupBy(
    shown.diphones.filter(({ entry }) => entry === 'missing'),
    ({ name }) => name,
  ),
)
const fallbacks = computed(() => shown.phones.filter(({ isFallback }) => isFallback).length)
</script>

<template>
  <div class="column details">
    <div class="row" role="status" :aria-label="t('Selected diphone')">
      <template v-if="copying.diphone">
        <strong>{{ legible(copying.diphone.name) }}</strong>
        <span class="muted">{{ t(ENTRIES[copying.diphone.entry]) }}</span>
        <CommandButton command="copy.cell" :icon="Grid3x3">{{ t('Show it in Diphones') }}</CommandButton>
        <CommandButton command="copy.editor" :icon="PencilLine">{{
          t('Open this place in the editor')
        }}</CommandButton>
      </template>
      <span v-else class="muted">{{
        t(
          'Click a wave to play it from there, or a diphone to hear it. In Pitch, grey is the recording, blue the copy, and rings are the points of the .pho.',
        )
      }}</span>
    </div>
    <div class="row" role="group" :aria-label="t('What the voice lacks')">
      <span v-if="lacking.size === 0" class="muted">{{
        t('The voice has every diphone of this utterance.')
      }}</span>
      <CommandButton v-else command="copy.missing" class="lacking">{{
        t('{count} diphone is missing | {count} diphones are missing', { count: lacking.size })
      }}</CommandButton>
      <button
        v-for="[name, places] in lacking"
        :key="name"
        class="button"
        :title="t('Show it in Diphones')"
        @click="openCell(places[0]!)"
      >
        {{ legible(name) }}<span v-if="places.length > 1" class="muted">×{{ places.length }}</span>
      </button>
      <span v-if="fallbacks > 0" class="muted">
        *
        {{
          t(
            '{count} voiced onset fell back to the plain one. | {count} voiced onsets fell back to the plain one.',
            { count: fallbacks },
          )
        }}
      </span>
    </div>
  </div>
</template>

<style scoped>
.details {
  flex: none;
  gap: 4px;
  max-height: 140px;
  padding: 8px 12px;
  overflow-y: auto;
}
.row {
  flex: none;
  flex-wrap: wrap;
  min-height: 28px;
}
.lacking {
  color: var(--bad);
  font-weight: 600;
}
</style>
