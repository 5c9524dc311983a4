<script setup lang="ts">
import { t } from '../app/i18n.ts'
import { useInput } from './input.ts'
import { FLOOR_DB, isClipping } from './levels.ts'

const input = useInput()
const percent = (db: number) => `${Math.min(100, 100 * (1 - db / FLOOR_DB))}%`
const nameOf = (channel: number) =>
  `${channel + 1} ${[t('Microphone'), 'Lx'][input.kept.indexOf(channel)] ?? t('not recorded')}`
</script>

<template>
  <div class="meters column">
    <div
      v-for="(level, channel) in input.levels"
      :key="channel"
      class="row"
      :class="{ clipping: isClipping(level), unused: !input.kept.includes(channel) }"
    >
      <span class="name clip">{{ nameOf(channel) }}</span>
      <div
        class="track fill"
        role="meter"
        :aria-label="nameOf(channel)"
        :aria-valuemin="FLOOR_DB"
        aria-valuemax="0"
        :aria-valuenow="Math.min(0, Math.round(level.heldDb))"
      >
        <div class="level" :style="{ width: percent(level.db) }" />
        <div class="held" :style="{ left: percent(level.heldDb) }" />
      </div>
      <span class="number figure">{{
        isClipping(level) ? t('Clipping') : `${Math.round(level.heldDb)} dB`
      }}</span>
    </div>
  </div>
</template>

<style scoped>
.meters {
  flex: none;
  justify-content: center;
  width: min(100%, 620px);
  height: 44px;
  font-size: 12px;
  --tone: var(--good);
}
.unused {
  --tone: var(--line-strong);
}
.clipping {
  --tone: var(--bad);
  color: var(--bad);
  font-weight: 600;
}
.name {
  width: 100px;
  text-align: left;
}
.figure {
  width: 56px;
}
.track {
  position: relative;
  height: 10px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--hover);
}
.level,
.held {
  position: absolute;
  height: 100%;
  background: var(--tone);
}
.held {
  width: 2px;
  margin-left: -2px;
}
</style>
