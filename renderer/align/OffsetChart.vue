<script setup lang="ts">
import { computed } from 'vue'
import type { JoinSide } from '../../common/agreement.ts'
import type { LearntOffset } from '../../common/api/align.ts'
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { formatOffset, joinSideName } from '../team/describe.ts'

/** Offsets of a millisecond or two must not fill the chart. */
const LEAST_RANGE_MS = 10

const { offsets } = defineProps<{ offsets: LearntOffset[] }>()

const rangeMs = computed(() => Math.max(LEAST_RANGE_MS, ...offsets.map(({ offsetMs }) => Math.abs(offsetMs))))
const nameOf = ({ left, right }: LearntOffset) =>
  `${joinSideName(left as JoinSide)} + ${joinSideName(right as JoinSide)}`

function barOf({ offsetMs }: LearntOffset) {
  const percent = (50 * Math.abs(offsetMs)) / rangeMs.value
  return { width: `${percent}%`, left: `${offsetMs < 0 ? 50 - percent : 50}%` }
}
</script>

<template>
  <div class="fill offsets" role="group" tabindex="0" :aria-label="t('Learnt offsets')">
    <p v-if="offsets.length === 0" class="muted">
      {{
        t(
          'Correct or confirm some boundaries and align again. Madi then learns where you put each kind of join.',
        )
      }}
    </p>
    <template v-else>
      <p class="muted">
        {{
          t('How far corrected or imported boundaries lie from the model’s. The others were moved as far.')
        }}
      </p>
      <table>
        <thead>
          <tr class="muted">
            <th scope="col">{{ t('Kind of join') }}</th>
            <th scope="col" class="sides">
              <span>← {{ t('earlier') }}</span
              ><span>{{ t('later') }} →</span>
            </th>
            <th scope="col" class="number">{{ t('Offset') }}</th>
            <th scope="col" class="number">{{ t('Examples') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="offset in offsets" :key="nameOf(offset)">
            <th scope="row">{{ nameOf(offset) }}</th>
            <td class="track"><span :style="barOf(offset)" /></td>
            <td class="number">{{ formatOffset(offset.offsetMs) }}</td>
            <td class="number muted">{{ formatCount(offset.examples) }}</td>
          </tr>
        </tbody>
      </table>
    </template>
  </div>
</template>

<style scoped>
.offsets {
  padding: 8px 12px;
  overflow-y: auto;
}
table {
  width: 100%;
  margin-top: 8px;
  border-spacing: 0;
  font-size: 12px;
}
th {
  font-weight: 400;
  white-space: nowrap;
}
th:first-child {
  padding-right: 8px;
  text-align: left;
}
.number {
  padding-left: 8px;
}
.sides {
  display: flex;
  justify-content: space-between;
}
.track {
  position: relative;
  width: 100%;
  height: 20px;
  background: linear-gradient(var(--line-strong) 0 0) center / 1px 100% no-repeat;
}
.track span {
  position: absolute;
  inset-block: 4px;
  background: var(--accent);
}
</style>
