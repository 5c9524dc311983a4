<script setup lang="ts">
import { computed } from 'vue'
import { CELL_STATES } from '../../common/diphone-matrix.ts'
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import CandidateList from './CandidateList.vue'
import DiphoneMatrix from './DiphoneMatrix.vue'
import { useDiphones } from './diphones.ts'
import LenderList from './LenderList.vue'
import { pairName, STATES } from './wording.ts'
import './cell-states.css'

const diphones = useDiphones()
const counts = computed(() => Object.groupBy(diphones.matrix.flat(), ({ state }) => state))
const states = computed(() =>
  CELL_STATES.filter((state) => state !== 'unwanted' || diphones.inventory?.wanted),
)
</script>

<template>
  <div class="fill panes">
    <div class="fill column">
      <DiphoneMatrix :phones="diphones.inventory!.phones" />
      <ul class="key" :aria-label="t('Diphones by state')">
        <li v-for="state in states" :key="state">
          <i class="diphone-cell" :class="state" :data-sign="STATES[state].sign" />
          {{ t(STATES[state].title) }}
          <b class="number">{{ formatCount(counts[state]?.length ?? 0) }}</b>
        </li>
        <li class="muted">{{ t('Rows are left phones. A stronger blue has more instances.') }}</li>
      </ul>
    </div>
    <aside v-if="diphones.cell" class="side column">
      <div class="bar">
        <h2>{{ pairName(diphones.cell) }}</h2>
        <span class="fill muted">{{ t(STATES[diphones.cell.state].title) }}</span>
        <span v-if="diphones.cell.count > 0" class="muted">{{
          t('{count} instance | {count} instances', { count: diphones.cell.count })
        }}</span>
      </div>
      <CandidateList v-if="diphones.cell.count > 0" />
      <LenderList v-else :cell="diphones.cell" />
    </aside>
  </div>
</template>

<style scoped>
aside {
  width: clamp(350px, 27vw, 440px);
  background: var(--paper);
}
.key {
  display: flex;
  flex-wrap: wrap;
  gap: 2px 16px;
  padding: 6px 12px;
  border-top: 1px solid var(--line);
  font-size: 12px;
}
li {
  display: flex;
  align-items: center;
  gap: 5px;
}
i {
  display: grid;
  place-content: center;
  width: 13px;
  height: 13px;
  border: 1px solid var(--line);
  font-style: normal;
}
</style>
