<script setup lang="ts">
import { Play } from 'lucide-vue-next'
import { computed } from 'vue'
import type { Place } from '../../common/api/outputs.ts'
import type { Finding } from '../../common/api/team.ts'
import { secondsToSample } from '../../common/time.ts'
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import { useCorpus } from '../corpus/corpus.ts'
import VirtualList from '../widgets/VirtualList.vue'
import { useComparing } from './comparing.ts'
import { describeSelection, formatOffset } from './describe.ts'
import { hearCut, openPlace, withContext } from './places.ts'

const [comparing, corpus] = [useComparing(), useCorpus()]
const rowsByStem = computed(() => new Map(corpus.rows.map((row) => [row.stem, row])))

function placeOf({ stem, start, end }: Finding): Place {
  const { id, sampleRate, seconds } = rowsByStem.value.get(stem)!
  // What only the other side has may lie past the end of this recording.
  const sampleAt = (time: number) => secondsToSample(Math.min(time, seconds), sampleRate)
  return { utteranceId: id, stem, sampleRate, startSample: sampleAt(start), endSample: sampleAt(end) }
}

function open(finding: Finding, index: number): Promise<void> {
  const place = placeOf(finding)
  comparing.currentIndex = index
  return openPlace(place.utteranceId, place, finding.start === finding.end ? place.startSample : undefined)
}

function hear(finding: Finding): Promise<void> {
  const place = placeOf(finding)
  return hearCut(withContext(place), [...new Set([place.startSample, place.endSample])])
}

const labelsOf = ({ a, b }: Finding) => legible(a === b ? a : `${a || '∅'} → ${b || '∅'}`)

function differenceOf({ offset, levels }: Finding): string {
  return offset === undefined ? (levels?.join(' → ') ?? '') : formatOffset(1000 * offset)
}
</script>

<template>
  <aside v-if="comparing.listed" class="side column" :aria-label="t('Places, worst first')">
    <div class="bar">
      <h2 class="fill clip">{{ describeSelection(comparing.agreement!, comparing.listed.selection) }}</h2>
      <span class="muted number">{{ formatCount(comparing.listed.total) }}</span>
    </div>
    <p v-if="comparing.listed.total === 0" class="muted none">{{ t('None.') }}</p>
    <VirtualList
      v-else
      :key="JSON.stringify(comparing.listed.selection)"
      v-slot="{ item, index }"
      :items="comparing.listed.findings"
      :label="t('Places, worst first')"
      :current-index="comparing.currentIndex"
    >
      <div class="list-row" :aria-current="index === comparing.currentIndex">
        <button class="tool" :aria-label="t('Hear it')" @click="hear(item)"><Play :size="13" /></button>
        <button
          class="fill place"
          :title="
            t('Open {stem} at {seconds} s in Label', { stem: item.stem, seconds: item.start.toFixed(2) })
          "
          @click="open(item, index)"
        >
          <span class="clip stem">{{ item.stem }}</span>
          <span class="fill clip">{{ labelsOf(item) }}</span>
          <span class="number">{{ differenceOf(item) }}</span>
        </button>
      </div>
    </VirtualList>
    <div v-if="comparing.listed.findings.length < comparing.listed.total" class="bar foot">
      <button class="button fill" @click="comparing.listMore">{{ t('List more') }}</button>
    </div>
  </aside>
</template>

<style scoped>
aside {
  width: clamp(340px, 24vw, 460px);
}
.none {
  padding: 12px;
}
.list-row {
  gap: 6px;
  padding: 0 6px;
}
.place {
  height: 100%;
  text-align: left;
}
.stem {
  width: 36%;
  color: var(--accent);
}
.place:hover .stem {
  text-decoration: underline;
}
</style>
