<script setup lang="ts">
import { X } from 'lucide-vue-next'
import { computed, ref, watchEffect } from 'vue'
import type { ImportReport } from '../../common/api/outputs.ts'
import { formatCount, shortPath } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { fromServer } from '../app/server-text.ts'
import VirtualList from '../widgets/VirtualList.vue'

const PARTS = { imported: 'Imported', skipped: 'Skipped', warnings: 'Warnings' } as const

const { report } = defineProps<{ report: ImportReport }>()
defineEmits<{ close: [] }>()

const part = ref<keyof typeof PARTS>('imported')
watchEffect(() => {
  part.value = report.skipped.length > 0 ? 'skipped' : report.warnings.length > 0 ? 'warnings' : 'imported'
})
/** The rarest reasons first: one broken label file matters more than 600 files of another kind. */
const skipped = computed(() =>
  [...Map.groupBy(report.skipped, ({ reason }) => reason)].sort(([, a], [, b]) => a.length - b.length),
)
</script>

<template>
  <aside class="side column" :aria-label="t('Import report')">
    <div class="bar">
      <h2 class="fill">{{ t('Import report') }}</h2>
      <button
        v-for="(title, key) in PARTS"
        :key="key"
        class="tool"
        :aria-pressed="part === key"
        @click="part = key"
      >
        {{ t(title) }} <span class="number muted">{{ formatCount(report[key].length) }}</span>
      </button>
      <button class="tool" :aria-label="t('Close the report')" @click="$emit('close')">
        <X :size="15" />
      </button>
    </div>
    <p v-if="report[part].length === 0" class="entry muted">{{ t('None.') }}</p>
    <VirtualList
      v-else-if="part === 'imported'"
      v-slot="{ item }"
      :items="report.imported"
      :label="t('Imported files')"
      :row-px="24"
    >
      <div class="list-row" :title="item.file">
        <span class="fill clip">{{ shortPath(item.file) }}</span>
        <span class="muted">{{
          item.utterances > 1
            ? t('{kind} of {count}', { kind: t(item.kind), count: item.utterances })
            : t(item.kind)
        }}</span>
      </div>
    </VirtualList>
    <ul v-else-if="part === 'warnings'" class="fill">
      <li v-for="warning in report.warnings" :key="warning" class="entry">{{ fromServer(warning) }}</li>
    </ul>
    <ul v-else class="fill">
      <li v-for="[reason, files] in skipped" :key="reason" class="entry">
        <strong v-if="files.length === 1" :title="files[0]!.file">{{ shortPath(files[0]!.file) }}</strong>
        <details v-else>
          <summary>
            <strong>{{ t('{count} file | {count} files', { count: files.length }) }}</strong>{{
              t(', from {file}', { file: shortPath(files[0]!.file) })
            }}
          </summary>
          <p v-for="{ file } in files" :key="file" :title="file">{{ shortPath(file) }}</p>
        </details>
        <p class="muted">{{ fromServer(reason) }}</p>
      </li>
    </ul>
  </aside>
</template>

<style scoped>
aside {
  width: 470px;
}
.bar {
  gap: 2px;
  height: 36px;
}
ul {
  overflow-y: auto;
}
.entry {
  padding: 8px 12px;
  border-bottom: 1px solid var(--line);
  overflow-wrap: anywhere;
}
strong {
  font-weight: 600;
}
summary {
  cursor: pointer;
}
</style>
