<script setup lang="ts">
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import ColourKey from '../widgets/ColourKey.vue'
import ShareBar from '../widgets/ShareBar.vue'
import type { Plot } from './figures.ts'

const { plot } = defineProps<{ plot: Plot }>()

const shareAt = (value: number) => (value - plot.ticks[0]!) / (plot.ticks.at(-1)! - plot.ticks[0]!)
const at = (value: number) => ({ left: `${100 * shareAt(value)}%` })
const over = ([low, high]: [number, number]) => ({ ...at(low), right: `${100 * (1 - shareAt(high))}%` })
</script>

<template>
  <div>
    <table class="plain-table" :aria-label="plot.title">
      <thead>
        <tr class="heading">
          <th class="name">
            <h2>{{ plot.title }}</h2>
          </th>
          <td class="axis" aria-hidden="true">
            <span v-for="tick in plot.ticks" :key="tick" :style="at(tick)">{{ plot.formatTick(tick) }}</span>
          </td>
          <th class="number mean">{{ t('Mean') }}</th>
          <th class="number interval">{{ t('95% interval') }}</th>
          <th class="number count">n</th>
          <th class="spread">{{ plot.rows[0]?.shares ? t('Answers') : '' }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in plot.rows" :key="row.title">
          <th scope="row">{{ row.title }}</th>
          <td class="axis" aria-hidden="true">
            <i
              v-for="tick in plot.ticks"
              :key="tick"
              :class="{ even: tick === plot.even }"
              :style="at(tick)"
            />
            <b v-if="row.interval" class="whisker" :style="over(row.interval)" />
            <b v-if="row.mean !== null" class="dot" :style="at(row.mean)" />
          </td>
          <td class="number">
            <strong>{{ row.mean === null ? '–' : plot.format(row.mean) }}</strong>
          </td>
          <td class="number">{{ row.interval?.map(plot.format).join(' … ') ?? '–' }}</td>
          <td class="number muted">{{ formatCount(row.n) }}</td>
          <td class="spread">
            <template v-if="row.shares">
              <ShareBar :shares="row.shares" />
              <div v-if="!plot.key" class="keys muted">
                <ColourKey v-for="{ name, colour } in row.shares" :key="name" :colour class="clip">
                  {{ name }}
                </ColourKey>
              </div>
            </template>
            <p v-if="row.note">{{ row.note }}</p>
          </td>
        </tr>
      </tbody>
    </table>
    <div v-if="plot.key" class="row key muted">
      <ColourKey v-for="{ name, colour } in plot.key" :key="name" :colour>{{ name }}</ColourKey>
    </div>
  </div>
</template>

<style scoped>
table {
  table-layout: fixed;
}
th,
td {
  padding: 8px 0;
}
tbody tr {
  height: 44px;
  border-top: 1px solid var(--line);
}
tbody th {
  padding-right: 16px;
  font-weight: 550;
  overflow-wrap: anywhere;
}
.row.key {
  justify-content: end;
  gap: 14px;
  font-size: 12px;
}
.name {
  width: 22%;
  padding-right: 20px;
}
.mean {
  width: 72px;
}
.interval {
  width: 104px;
}
.count {
  width: 44px;
}
.spread {
  width: 32%;
  padding-left: 20px;
}
.keys {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 0 8px;
  margin: 3px 0;
  font-size: 12px;
}
.axis {
  position: relative;
}
.axis > * {
  position: absolute;
  top: 50%;
  translate: -50% -50%;
}
i {
  height: 100%;
  border-left: 1px solid var(--line);
}
i.even {
  border-left: 1px dashed var(--muted);
}
.axis .whisker {
  height: 12px;
  border: solid var(--accent);
  border-width: 0 2px;
  background: linear-gradient(var(--accent) 0 0) center / 100% 2px no-repeat;
  translate: 0 -50%;
}
.dot {
  width: 12px;
  height: 12px;
  border-radius: 50%;
  background: var(--accent);
}
</style>
