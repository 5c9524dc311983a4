<script setup lang="ts">
import { FileInput, Plus } from 'lucide-vue-next'
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import CommandButton from '../widgets/CommandButton.vue'
import { useEntryDraft } from './entry-draft.ts'
import { exportsCorpusWords } from './files.ts'
import { useLexicon } from './lexicon.ts'
import LiveField from './LiveField.vue'

defineProps<{ entryCount: number }>()

const [lexicon, draft] = [useLexicon(), useEntryDraft()]
</script>

<template>
  <div class="bar">
    <div class="row parts" role="group" :aria-label="t('Lexicon')">
      <button class="tool" :aria-pressed="lexicon.part === 'entries'" @click="lexicon.part = 'entries'">
        {{ t('Entries') }} <span class="number muted">{{ formatCount(entryCount) }}</span>
      </button>
      <button class="tool" :aria-pressed="lexicon.part === 'missing'" @click="lexicon.part = 'missing'">
        {{ t('Missing words') }}
        <span v-if="lexicon.missing" class="number" :class="lexicon.missing.length > 0 ? 'some' : 'muted'">
          {{ formatCount(lexicon.missing.length) }}
        </span>
      </button>
    </div>
    <LiveField
      v-model="lexicon.query"
      type="search"
      :placeholder="t('Find a word')"
      :aria-label="t('Find a word')"
    />
    <button class="button" @click="draft.open(null)"><Plus :size="14" />{{ t('New entry') }}</button>
    <span class="fill" />
    <CommandButton command="lexicon.import" :icon="FileInput" framed>{{
      t('Import a dictionary…')
    }}</CommandButton>
    <span class="divider" />
    <div class="row export" role="group" :aria-label="t('Export the lexicon')">
      <span class="muted">{{ t('Export as') }}</span>
      <CommandButton command="lexicon.exportTsv" framed>TSV…</CommandButton>
      <CommandButton command="lexicon.exportXml" framed>XML…</CommandButton>
      <label v-if="lexicon.state?.symbols" class="row export">
        <input v-model="exportsCorpusWords" type="checkbox" />{{ t("with the corpus's words") }}
      </label>
    </div>
  </div>
</template>

<style scoped>
.bar {
  flex-wrap: wrap;
  gap: 4px 8px;
  height: auto;
  min-height: 40px;
  padding-block: 5px;
  white-space: nowrap;
}
.parts {
  gap: 2px;
}
.parts button {
  padding: 0 8px;
}
.some {
  color: var(--bad);
}
input[type='search'] {
  flex: 1 1 100px;
  max-width: 220px;
}
.export {
  gap: 4px;
}
</style>
