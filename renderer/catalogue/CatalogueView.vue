<script setup lang="ts">
import { FileInput, FileOutput, MousePointerClick, Plus, RotateCcw, X } from 'lucide-vue-next'
import { watch } from 'vue'
import { t } from '../app/i18n.ts'
import { fromServer } from '../app/server-text.ts'
import { useWrites } from '../app/writes.ts'
import CommandButton from '../widgets/CommandButton.vue'
import EmptyState from '../widgets/EmptyState.vue'
import { useCatalogue } from './catalogue.ts'
import DiphoneForm from './DiphoneForm.vue'
import { importWarnings } from './files.ts'
import GroupList from './GroupList.vue'
import PromptTable from './PromptTable.vue'

const [catalogue, writes] = [useCatalogue(), useWrites()]

watch(() => writes.version, catalogue.load, { immediate: true })
</script>

<template>
  <div v-if="catalogue.state" class="fill panes">
    <GroupList :entries="catalogue.state.entries" />
    <div class="fill column">
      <p v-if="!catalogue.state.fitsCorpus" class="warning">
        {{
          t(
            'This catalogue is Korean, and the corpus is labelled in other symbols. None of its diphones are counted.',
          )
        }}
      </p>
      <p v-if="importWarnings.length > 0" class="warning row" role="status">
        <span class="fill">{{ importWarnings.map(fromServer).join(' ') }}</span>
        <button class="tool" :aria-label="t('Dismiss')" @click="importWarnings = []"><X :size="14" /></button>
      </p>
      <PromptTable />
    </div>
    <aside class="side column" :aria-label="t('Edit the catalogue')">
      <div class="bar">
        <button class="button" @click="catalogue.openKey = ''">
          <Plus :size="14" />{{ t('Add a diphone') }}
        </button>
        <span class="fill" />
        <CommandButton command="catalogue.import" :icon="FileInput" />
        <CommandButton command="catalogue.export" :icon="FileOutput" />
        <CommandButton command="catalogue.reset" :icon="RotateCcw" />
      </div>
      <DiphoneForm v-if="catalogue.openKey !== null" :key="catalogue.openKey" />
      <EmptyState v-else :icon="MousePointerClick" :title="t('A nonsense word for each diphone')">
        {{
          t(
            'Record them all for a whole MBROLA voice, or only those that the corpus lacks. Choose one to see how it is said, or to change it.',
          )
        }}
      </EmptyState>
    </aside>
  </div>
  <div v-else class="fill" />
</template>

<style scoped>
.warning {
  flex: none;
  margin: 6px 12px;
}
aside:last-child {
  width: clamp(260px, 24vw, 360px);
  overflow-y: auto;
}
</style>
