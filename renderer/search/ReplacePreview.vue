<script setup lang="ts">
import { computed } from 'vue'
import type { ReplacePreview } from '../../common/api/search.ts'
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'

const MOST_TALLIED = 8

const { preview } = defineProps<{ preview: ReplacePreview }>()

const shown = (label: string) => legible(label) || t('(empty)')
const inRow = (labels: string[]) => legible(labels.join(' '))
const tally = computed(() => {
  const parts = preview.tally.map(({ label, count }) => `${shown(label)} × ${formatCount(count)}`)
  return (parts.length > MOST_TALLIED ? [...parts.slice(0, MOST_TALLIED), '…'] : parts).join(', ')
})
</script>

<template>
  <div class="fill column">
    <p class="row summary" role="status" :aria-label="t('Preview')">
      <strong>
        {{ t('{count} label | {count} labels', { count: preview.count }) }},
        {{ t('in {count} utterance | in {count} utterances', { count: preview.utterances }) }}
      </strong>
      <span class="fill clip muted">{{ tally }}</span>
    </p>
    <div class="fill changes" tabindex="0" role="group" :aria-label="t('Changes')">
      <table>
        <tbody>
          <tr v-for="({ stem, seconds, before, label, after }, at) in preview.examples" :key="at">
            <td class="clip muted place">
              {{ t('{stem} at {seconds} s', { stem, seconds: seconds.toFixed(2) }) }}
            </td>
            <td class="clip before">
              <bdi>{{ inRow(before) }}</bdi>
            </td>
            <td class="clip change">
              <del>{{ shown(label) }}</del> → <ins>{{ shown(preview.label) }}</ins>
            </td>
            <td class="clip">{{ inRow(after) }}</td>
          </tr>
        </tbody>
      </table>
      <p v-if="preview.examples.length < preview.count" class="muted more">
        {{ t('…and {count} more', { count: preview.count - preview.examples.length }) }}
      </p>
    </div>
  </div>
</template>

<style scoped>
.summary {
  padding: 8px 12px;
}
.changes {
  padding: 0 12px;
  overflow-y: auto;
}
table {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
}
td {
  padding: 2px 4px;
  border-top: 1px solid var(--line);
}
.place {
  padding-left: 0;
  font-size: 12px;
  font-variant-numeric: tabular-nums;
}
/* What is nearest to the label matters most. */
.before {
  direction: rtl;
}
.change {
  text-align: center;
}
del,
ins {
  padding: 1px 5px;
  border-radius: 3px;
  text-decoration: none;
}
del {
  background: var(--bad-soft);
}
ins {
  background: var(--good-soft);
  font-weight: 600;
}
.more {
  padding: 6px 0;
}
</style>
