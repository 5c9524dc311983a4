<script setup lang="ts">
import { computed, nextTick, onMounted, useTemplateRef, watch } from 'vue'
import type { MatrixPhone } from '../../common/api/diphones.ts'
import type { Cell } from '../../common/diphone-matrix.ts'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import { useDiphones } from './diphones.ts'
import { moved, startsClass, type Position } from './matrix-moves.ts'
import { describeCell, STATES } from './wording.ts'

/** A held arrow fetches nothing for the cells that it passes. */
const KEY_REST_MS = 60

const { phones } = defineProps<{ phones: MatrixPhone[] }>()

const diphones = useDiphones()
const grid = useTemplateRef('grid')
const indexOf = (symbol?: string) => phones.findIndex((phone) => phone.symbol === symbol)
const at = computed<Position>(() => [indexOf(diphones.current?.left), indexOf(diphones.current?.right)])
const idOf = (row: number, column: number) => `diphone-${row}-${column}`
/** Stronger for 1, 10 and 100 instances. */
const depthOf = ({ count }: Cell) =>
  count > 0 ? `--depth: ${Math.min(100, 40 + 30 * Math.log10(count))}%` : undefined
/** Changes with the language, which the rows that are kept must follow. */
const label = computed(() => t('Diphones, left phone by right phone'))

function onKey(event: KeyboardEvent): unknown {
  if (event.altKey || event.shiftKey) return
  const to = moved(phones, at.value, event.key, event.ctrlKey || event.metaKey)
  if (!to && event.key !== ' ' && event.key !== 'Enter') return
  event.preventDefault()
  if (to) return diphones.pick(diphones.matrix[to[0]]![to[1]]!, { afterMs: KEY_REST_MS })
  const { viewed, cell, lenders } = diphones
  if (!cell || !diphones.isCurrent(cell)) return
  if (event.key === 'Enter') return viewed && diphones.show('editor')
  const lender = cell.lender ?? lenders[0]
  return viewed ? diphones.hear(viewed) : lender && diphones.hearLender(lender)
}

function onClick({ target }: MouseEvent): unknown {
  const [, row, column] = (target as HTMLElement).id.split('-').map(Number)
  const cell = diphones.matrix[row!]?.[column!]
  return cell && diphones.pick(cell)
}

const showCurrent = () =>
  document.getElementById(idOf(...at.value))?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
watch(at, showCurrent, { flush: 'post' })
onMounted(async () => {
  await nextTick()
  grid.value?.focus({ preventScroll: true })
  showCurrent()
})
</script>

<template>
  <div class="fill scroller" tabindex="-1">
    <table
      ref="grid"
      role="grid"
      tabindex="0"
      :aria-label="label"
      :aria-activedescendant="at.includes(-1) ? undefined : idOf(...at)"
      :style="{ '--phones': phones.length }"
      @keydown="onKey"
      @click="onClick"
      @dblclick="diphones.cell?.count && diphones.show('editor')"
    >
      <thead>
        <tr>
          <th scope="col" class="corner">
            <span class="unseen">{{ label }}</span>
          </th>
          <th
            v-for="({ symbol }, column) in phones"
            :key="symbol"
            scope="col"
            :class="{ first: startsClass(phones, column), current: column === at[1] }"
          >
            <span>{{ legible(symbol) }}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="(cells, row) in diphones.matrix"
          :key="row"
          v-memo="[cells, label, row === at[0] && at[1]]"
          :class="{ first: startsClass(phones, row) }"
        >
          <th scope="row" :class="{ current: row === at[0] }">{{ legible(phones[row]!.symbol) }}</th>
          <td
            v-for="(cell, column) in cells"
            :id="idOf(row, column)"
            :key="column"
            class="diphone-cell"
            :class="[cell.state, { first: startsClass(phones, column) }]"
            :style="depthOf(cell)"
            :data-sign="STATES[cell.state].sign"
            :title="describeCell(cell)"
            :aria-selected="row === at[0] && column === at[1]"
          />
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.scroller {
  container-type: size;
  overflow: auto;
  scroll-padding: 44px 8px 8px 48px;
  scrollbar-width: thin;
  outline: none;
}
table {
  --head: 40px;
  --wide: clamp(13px, (100cqw - var(--head) - 16px) / var(--phones), 40px);
  --high: clamp(12px, (100cqh - var(--head) - 4px) / var(--phones), var(--wide));
  width: calc(var(--head) + var(--phones) * var(--wide));
  border-spacing: 0;
  table-layout: fixed;
  outline-offset: -2px;
}
th {
  position: sticky;
  padding: 0;
  overflow: hidden;
  background: var(--paper);
  color: var(--muted);
  font-size: 11px;
  font-weight: 500;
  line-height: 1;
  white-space: nowrap;
}
thead th {
  top: 0;
  z-index: 1;
  height: var(--head);
  padding-bottom: 3px;
  vertical-align: bottom;
}
thead th span {
  max-height: calc(var(--head) - 3px);
  writing-mode: sideways-lr;
}
.corner {
  left: 0;
  z-index: 2;
  width: var(--head);
}
tbody th {
  left: 0;
  padding-right: 4px;
  text-align: right;
}
th.current {
  background: var(--selected);
  color: var(--ink);
}
td {
  height: var(--high);
  padding: 0;
  border: solid var(--panel);
  border-width: 1px 0 0 1px;
  cursor: pointer;
}
td.first {
  border-left-color: var(--muted);
}
tr.first td {
  border-top-color: var(--muted);
}
td[aria-selected='true'] {
  outline: 2px solid var(--ink);
}
</style>
