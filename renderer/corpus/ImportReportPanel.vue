<script setup lang="ts">
import { X } from 'lucide-vue-next'
import { computed, ref, watch } from 'vue'
import type { ImportReport } from '../../common/api/outputs.ts'
import { DRAFTED } from '../../common/phone-set.ts'
import { formatCount, shortPath } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { fromServer } from '../app/server-text.ts'
import VirtualList from '../widgets/VirtualList.vue'
import FileGroup from './FileGroup.vue'
import ImportQuestionCard from './ImportQuestionCard.vue'
import TierRoles from './TierRoles.vue'

const PARTS = {
  imported: 'Imported',
  skipped: 'Skipped',
  warnings: 'Warnings',
  tierLayouts: 'Tiers',
} as const

const { report } = defineProps<{ report: ImportReport }>()
defineEmits<{ close: [] }>()

const part = ref<keyof typeof PARTS>('imported')
// The report of a change of roles goes on showing them.
watch(
  () => report,
  ({ skipped, warnings, request }, before) => {
    if (part.value === 'tierLayouts' && before?.request === request) return
    part.value = skipped.length > 0 ? 'skipped' : warnings.length > 0 ? 'warnings' : 'imported'
  },
  { immediate: true },
)
/** The rarest reasons first: one broken label file matters more than 600 files of another kind. */
const skipped = computed(() =>
  [...Map.groupBy(report.skipped, ({ reason }) => reason)].sort(([, a], [, b]) => a.length - b.length),
)
</script>

<template>
  <aside class="side column" :aria-label="t('Import report')">
    <div class="bar">
      <h2 class="fill">{{ t('Import report') }}</h2>
      <span v-if="report.phoneSet && report.phoneSet !== DRAFTED" class="muted">{{
        t('Phone set: {name}', { name: report.phoneSet })
      }}</span>
      <button class="tool" :aria-label="t('Close the report')" @click="$emit('close')">
        <X :size="15" />
      </button>
    </div>
    <div v-if="report.questions.length > 0" class="questions">
      <ImportQuestionCard
        v-for="question in report.questions"
        :key="question.files[0]"
        :question="question"
        :request="report.request"
      />
    </div>
    <div class="bar">
      <button
        v-for="(title, key) in PARTS"
        :key="key"
        class="tool"
        :aria-pressed="part === key"
        @click="part = key"
      >
        {{ t(title) }} <span class="number muted">{{ formatCount(report[key].length) }}</span>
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
    <ul v-else-if="part === 'tierLayouts'" class="fill">
      <li v-for="(layout, position) in report.tierLayouts" :key="position" class="entry">
        <TierRoles :layout="layout" />
      </li>
    </ul>
    <ul v-else class="fill">
      <li v-for="[reason, files] in skipped" :key="reason" class="entry">
        <FileGroup :files="files.map(({ file }) => file)" />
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
ul,
.questions {
  overflow-y: auto;
}
.questions {
  flex: none;
  max-height: 45%;
}
.entry {
  padding: 8px 12px;
  border-bottom: 1px solid var(--line);
  overflow-wrap: anywhere;
}
</style>
