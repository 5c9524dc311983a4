<script setup lang="ts">
import {
  Download,
  Maximize2,
  PinOff,
  Play,
  Repeat,
  Square,
  Turtle,
  Undo2,
  ZoomIn,
  ZoomOut,
} from 'lucide-vue-next'
import { computed } from 'vue'
import { formatLength } from '../../app/format.ts'
import { t } from '../../app/i18n.ts'
import { legible } from '../../app/jamo.ts'
import { usePlayer } from '../../app/player.ts'
import CommandButton from '../../widgets/CommandButton.vue'
import MatchChip from './MatchChip.vue'
import { formatCost } from './names.ts'
import { useRebuilding } from './rebuilding.ts'
import { summaryOf } from './rules.ts'
import type { Spoken } from './speaking.ts'

const { spoken } = defineProps<{ spoken: Spoken }>()

const player = usePlayer()
const banned = computed(() => useRebuilding().lastBanned)
const summary = computed(() => summaryOf(spoken.units))
const pinned = computed(() => spoken.units.filter(({ isPinned }) => isPinned).length)
const figures = computed(() => {
  const { joins, meanCost } = summary.value
  return [
    formatLength(spoken.samples.length / spoken.sampleRate),
    t('{count} join | {count} joins', { count: joins }),
    ...(joins > 0 ? [t('mean cost {cost}', { cost: formatCost(meanCost) })] : []),
  ].join(' · ')
})
</script>

<template>
  <div class="bar">
    <CommandButton command="speech.play" :icon="player.isPlaying ? Square : Play" />
    <CommandButton command="speech.loop" :icon="Repeat" />
    <CommandButton command="speech.slow" :icon="Turtle" />
    <span class="divider" />
    <CommandButton command="speech.in" :icon="ZoomIn" />
    <CommandButton command="speech.out" :icon="ZoomOut" />
    <CommandButton command="speech.all" :icon="Maximize2" />
    <span class="divider" />
    <CommandButton command="speak.save" :icon="Download" />
    <CommandButton v-if="pinned > 0" command="mend.unpinAll" :icon="PinOff">{{
      t('{count} pinned', { count: pinned })
    }}</CommandButton>
    <CommandButton
      v-if="banned"
      command="mend.unban"
      :icon="Undo2"
      :detail="`· ${legible(banned.name)} · ${banned.stem}`"
      >{{ t('Take the ban back') }}</CommandButton
    >
    <div class="row fill figures" role="status" :aria-label="t('The speech in figures')">
      <span class="muted clip">{{ figures }}</span>
      <CommandButton v-if="summary.overThreshold > 0" command="unit.nextJoin" class="over">{{
        t('{count} over the threshold', { count: summary.overThreshold })
      }}</CommandButton>
      <template v-for="{ match, count } in summary.matches" :key="match">
        <MatchChip v-if="count > 0" :match="match">{{ count }}</MatchChip>
      </template>
    </div>
  </div>
</template>

<style scoped>
.bar {
  gap: 2px;
  height: 36px;
  padding-left: 6px;
}
.divider {
  margin: 0 6px;
}
.figures {
  justify-content: end;
  overflow: hidden;
  gap: 6px;
  font-variant-numeric: tabular-nums;
}
.over {
  color: var(--bad);
}
</style>
