<script setup lang="ts">
import { computed } from 'vue'
import type { MissingDiphone, PhoCheck } from '../../common/api/copying.ts'
import { formatCount, formatShare } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import { useCorpus } from '../corpus/corpus.ts'
import FigureRow from '../widgets/FigureRow.vue'
import { openSeconds } from './places.ts'

const MOST_PLACES = 4
/** About half a phone. */
const AROUND_SECONDS = 0.04

const { check, files } = defineProps<{ check: PhoCheck; files: number }>()

const rowOf = computed(() => new Map(useCorpus().rows.map((row) => [row.stem, row])))
const figures = computed(() => [
  { name: t('Files that it can say'), value: formatShare(check.playable, files) },
  { name: t('Diphones that it lacks'), value: formatCount(check.missing.length) },
  ...(check.symbols
    ? [{ name: t('Plain onsets for voiced'), value: formatCount(check.fallbacks), detail: check.symbols }]
    : []),
])

const open = ({ utterance, time }: MissingDiphone['places'][number]) =>
  openSeconds(rowOf.value.get(utterance)!, time - AROUND_SECONDS, time + AROUND_SECONDS)
</script>

<template>
  <FigureRow :figures="figures" />
  <table v-if="check.missing.length > 0" class="plain-table" :aria-label="t('What the voice lacks')">
    <thead>
      <tr>
        <th scope="col">{{ t('What the voice lacks') }}</th>
        <th scope="col" class="number">{{ t('Times needed') }}</th>
        <th scope="col">{{ t('First places') }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ left, right, count, places } in check.missing" :key="`${left} ${right}`">
        <th scope="row">{{ legible(left) }}-{{ legible(right) }}</th>
        <td class="number">{{ formatCount(count) }}</td>
        <td>
          <button
            v-for="(place, at) in places.slice(0, MOST_PLACES)"
            :key="at"
            class="tool"
            :disabled="!rowOf.has(place.utterance)"
            @click="open(place)"
          >
            {{ place.utterance }}
            <span class="muted">{{ t('{seconds} s', { seconds: place.time.toFixed(2) }) }}</span>
          </button>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
th:not(.number) {
  text-align: start;
}
.number {
  padding-right: 16px;
}
.tool {
  display: inline-flex;
}
</style>
