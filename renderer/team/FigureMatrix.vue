<script setup lang="ts">
import type { Selection } from '../../common/api/team.ts'
import FigureButton from './FigureButton.vue'

export interface MatrixCell {
  selection: Selection
  text: string
  detail?: string
  title: string
  /** A variable of `styles.css`, and how much of it the cell gets, from 0 to 1. */
  colour: string
  strength: number
}

/** Any more, and the ink would not stand out on it. */
const MOST_TINT_PERCENT = 45

defineProps<{
  corner: string
  columns: string[]
  rows: { name: string; cells: (MatrixCell | undefined)[] }[]
}>()

const tintOf = ({ colour, strength }: MatrixCell) =>
  `color-mix(in srgb, var(--${colour}) ${MOST_TINT_PERCENT * strength}%, var(--panel))`
</script>

<template>
  <table :style="{ maxWidth: `${120 * (columns.length + 1)}px` }">
    <thead>
      <tr>
        <th class="muted corner">{{ corner }}</th>
        <th v-for="name in columns" :key="name" scope="col" class="clip">{{ name }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ name, cells } in rows" :key="name">
        <th scope="row">{{ name }}</th>
        <td v-for="(cell, column) in cells" :key="column">
          <FigureButton
            v-if="cell"
            :selection="cell.selection"
            :title="cell.title"
            :style="{ background: tintOf(cell) }"
          >
            <b>{{ cell.text }}</b>
            <small v-if="cell.detail">{{ cell.detail }}</small>
          </FigureButton>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  width: 100%;
  table-layout: fixed;
  border-spacing: 2px;
}
th {
  font-size: 12px;
  font-weight: 550;
}
.corner {
  width: 104px;
  font-weight: 400;
}
.corner,
tbody th {
  padding-right: 6px;
  text-align: right;
}
td {
  height: 34px;
  padding: 0;
  border-radius: 4px;
  box-shadow: inset 0 0 0 1px var(--hover);
}
.figure {
  display: flex;
  flex-direction: column;
  justify-content: center;
  gap: 0;
  width: 100%;
  height: 100%;
  border-radius: 4px;
  line-height: 1.15;
}
b {
  font-weight: 600;
}
</style>
