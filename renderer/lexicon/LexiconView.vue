<script setup lang="ts">
import { BookA, MousePointerClick, X } from 'lucide-vue-next'
import { computed, onBeforeUnmount, watch } from 'vue'
import { t } from '../app/i18n.ts'
import { fromServer } from '../app/server-text.ts'
import { useWrites } from '../app/writes.ts'
import CommandButton from '../widgets/CommandButton.vue'
import EmptyState from '../widgets/EmptyState.vue'
import { useEntryDraft } from './entry-draft.ts'
import EntryForm from './EntryForm.vue'
import EntryList from './EntryList.vue'
import { fileWarnings } from './files.ts'
import { useLexicon } from './lexicon.ts'
import LexiconBar from './LexiconBar.vue'
import MissingList from './MissingList.vue'
import SentenceTrial from './SentenceTrial.vue'

const [lexicon, draft, writes] = [useLexicon(), useEntryDraft(), useWrites()]
const entryCount = computed(() => (lexicon.state ? lexicon.state.exceptions + lexicon.state.words : 0))
const passingWarnings = computed(() =>
  fileWarnings.value.filter((text) => !lexicon.state?.warnings.includes(text)),
)

watch(
  () => writes.version,
  () => Promise.all([lexicon.load(), draft.refresh()]),
  { immediate: true },
)
onBeforeUnmount(draft.leave)
</script>

<template>
  <LexiconBar :entry-count="entryCount" />
  <div v-if="lexicon.state" class="fill panes">
    <div class="fill column">
      <p v-for="warning in lexicon.state.warnings" :key="warning" class="warning">
        {{ fromServer(warning) }}
      </p>
      <div v-if="passingWarnings.length > 0" class="warning row" role="status">
        <ul class="fill">
          <li v-for="warning in passingWarnings" :key="warning">{{ fromServer(warning) }}</li>
        </ul>
        <button class="tool" :aria-label="t('Dismiss')" @click="fileWarnings = []"><X :size="14" /></button>
      </div>
      <MissingList v-if="lexicon.part === 'missing'" />
      <EntryList v-else-if="entryCount > 0" />
      <EmptyState v-else :icon="BookA" :title="t('Say how words are said')">
        {{
          t(
            'Korean is read by rule, so only the exceptions go here: names, loanwords, and compounds that tense. Any other language needs a dictionary to be aligned from its text, such as those of CMU, MFA, Kaldi, HTK or Festival.',
          )
        }}
        <template #actions>
          <button class="button primary" @click="draft.open(null)">{{ t('Add an entry') }}</button>
          <CommandButton command="lexicon.import" framed>{{ t('Choose a dictionary…') }}</CommandButton>
        </template>
      </EmptyState>
      <SentenceTrial />
    </div>
    <aside class="side column" :aria-label="t('Entry')">
      <EntryForm v-if="draft.opening > 0" :key="draft.opening" />
      <EmptyState v-else :icon="MousePointerClick" :title="t('Choose a word')">
        {{ t('Pick one from the list, or try a sentence and click a word that is said wrongly.') }}
      </EmptyState>
    </aside>
  </div>
  <div v-else class="fill" />
</template>

<style scoped>
.warning {
  flex: none;
  align-items: start;
  margin: 6px 12px;
}
aside {
  width: clamp(320px, 27vw, 420px);
  overflow-y: auto;
}
</style>
