<script setup lang="ts">
import { computed } from 'vue'
import { sum } from '../../../common/numbers.ts'
import { formatCount, formatLength } from '../../app/format.ts'
import { t } from '../../app/i18n.ts'
import ShareBar from '../../widgets/ShareBar.vue'
import { useCorpus } from '../corpus.ts'
import { STATUS_NAMES, STATUSES, type Filter } from '../utterance-filter.ts'
import { percentOf } from './percent.ts'
import { FLAG_COLOUR, STATUS_COLOURS } from './status-colours.ts'

const corpus = useCorpus()

function shareOf(name: string, colour: string, rows: { seconds: number }[], filter: Partial<Filter>) {
  const size = sum(rows.map(({ seconds }) => seconds))
  return { name, colour, count: rows.length, size, show: () => corpus.showOnly(filter) }
}

const statuses = computed(() =>
  STATUSES.toReversed().map((status) =>
    shareOf(t(STATUS_NAMES[status]), STATUS_COLOURS[status], corpus.totals.byStatus[status], { status }),
  ),
)
const flagged = computed(() =>
  shareOf(
    t('Flagged'),
    FLAG_COLOUR,
    corpus.rows.filter(({ isFlagged }) => isFlagged),
    { remark: 'flagged' },
  ),
)
</script>

<template>
  <section>
    <h2>
      {{
        t('{percent} of the audio is done', { percent: percentOf(statuses[0]!.size, corpus.totals.seconds) })
      }}
    </h2>
    <ShareBar :shares="statuses" thin />
    <ul>
      <li v-for="{ name, colour, count, size, show } in [...statuses, flagged]" :key="name">
        <button class="figure" @click="show">
          <span class="swatch" :style="{ background: `var(--${colour})` }" />
          <span>{{ name }}</span>
          <span class="number">{{ formatCount(count) }}</span>
          <span class="number muted">{{ formatLength(size) }}</span>
        </button>
      </li>
    </ul>
    <slot />
  </section>
</template>

<style scoped>
button {
  display: grid;
  grid-template-columns: 10px 1fr 60px 70px;
  width: 100%;
  height: 24px;
  text-align: left;
}
.swatch {
  height: 10px;
  border-radius: 2px;
}
</style>
