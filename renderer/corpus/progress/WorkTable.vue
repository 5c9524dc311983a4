<script setup lang="ts">
import { computed, ref } from 'vue'
import { formatCount, formatLength } from '../../app/format.ts'
import { t } from '../../app/i18n.ts'
import { useCorpus } from '../corpus.ts'
import type { WorkSum } from './work-sums.ts'

const FIRST_SHOWN = 7

const { sums } = defineProps<{ title: string; sums: WorkSum[] }>()

const corpus = useCorpus()
const isWhole = ref(false)
const shown = computed(() => (isWhole.value ? sums : sums.slice(0, FIRST_SHOWN)))
const mostEdits = computed(() => Math.max(...shown.value.map(({ edits }) => edits)))
const showEdited = ({ name, touchedIds }: WorkSum) =>
  corpus.showIds(t('Edited: {name}', { name }), touchedIds)
</script>

<template>
  <section>
    <table :aria-label="title">
      <thead>
        <tr class="heading">
          <th class="name" scope="col">{{ title }}</th>
          <th scope="col">{{ t('Edits') }}</th>
          <th class="number" scope="col">{{ t('Time') }}</th>
          <th class="number done" scope="col">{{ t('Done') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="work in shown" :key="work.name">
          <th class="clip" scope="row" :title="work.name">{{ work.name }}</th>
          <td>
            <button
              class="figure"
              :aria-label="
                t('{name}: {count} edit | {name}: {count} edits', { name: work.name, count: work.edits })
              "
              @click="showEdited(work)"
            >
              <span class="length" :style="{ width: `calc((100% - 52px) * ${work.edits / mostEdits})` }" />
              {{ formatCount(work.edits) }}
            </button>
          </td>
          <td>
            <button class="figure right muted" tabindex="-1" @click="showEdited(work)">
              {{ formatLength(work.workSeconds) }}
            </button>
          </td>
          <td>
            <button
              class="figure right"
              :aria-label="t('{name}: {count} done', { name: work.name, count: work.finishedIds.length })"
              :disabled="work.finishedIds.length === 0"
              @click="corpus.showIds(t('Done: {name}', { name: work.name }), work.finishedIds)"
            >
              {{ formatCount(work.finishedIds.length) }}
            </button>
          </td>
        </tr>
      </tbody>
    </table>
    <button v-if="shown.length < sums.length" class="figure muted more" @click="isWhole = true">
      {{ t('Show {count} more', { count: sums.length - shown.length }) }}
    </button>
  </section>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
  font-size: 12px;
  font-variant-numeric: tabular-nums;
  table-layout: fixed;
}
th {
  font-weight: inherit;
  text-align: left;
}
td,
th {
  padding: 0;
}
.name {
  width: 82px;
}
th.number {
  width: 62px;
  text-align: right;
}
th.done {
  width: 48px;
}
td button {
  display: flex;
  width: 100%;
  height: 24px;
}
.right {
  justify-content: flex-end;
}
.length {
  min-width: 2px;
  height: 10px;
  border-radius: 2px;
  background: var(--accent);
}
.more {
  align-self: flex-start;
  font-size: 12px;
}
</style>
