<script setup lang="ts">
import type { Syllable } from '../../common/pronunciation.ts'
import { legible } from '../app/jamo.ts'

const { syllables, against = [] } = defineProps<{
  syllables: Syllable[]
  /** Another reading. The syllables that differ from it stand out. */
  against?: Syllable[]
}>()

const differs = ({ label }: Syllable, index: number) =>
  label !== '' && against.length === syllables.length && against[index]!.label !== label
</script>

<template>
  <span class="strip" translate="no">
    <span
      v-for="(syllable, index) in syllables"
      :key="index"
      class="syllable column"
      :class="{ differs: differs(syllable, index) }"
    >
      <span v-if="syllable.label" class="said" lang="ko">{{ syllable.label }}</span>
      <span class="phones">{{ legible(syllable.phones.join(' ')) }}</span>
    </span>
  </span>
</template>

<style scoped>
.strip {
  display: flex;
  flex-wrap: wrap;
  gap: 2px;
}
.syllable {
  align-items: center;
  min-width: 30px;
  padding: 2px 6px;
  border-radius: 4px;
  background: var(--hover);
  white-space: normal;
  overflow-wrap: anywhere;
}
.differs {
  background: var(--selected);
}
.said {
  font-size: 16px;
}
.phones {
  font-size: 12px;
  word-spacing: 0.2em;
}
</style>
