<script setup lang="ts">
import { Plus, Trash2, X } from 'lucide-vue-next'
import { computed, nextTick, shallowRef, useTemplateRef, watch } from 'vue'
import type { EntryPreview } from '../../common/api/lexicon.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import { fromServer } from '../app/server-text.ts'
import { useLatestAnswer } from '../search/latest-answer.ts'
import { useEntryDraft } from './entry-draft.ts'
import { useLexicon } from './lexicon.ts'
import LiveField from './LiveField.vue'
import SyllableStrip from './SyllableStrip.vue'

const [lexicon, draft] = [useLexicon(), useEntryDraft()]
const form = useTemplateRef('form')
const { ask } = useLatestAnswer()
const preview = shallowRef<EntryPreview>({ byRules: [], byEntry: [], strangers: [] })
const byRules = computed(() => preview.value.byRules.map(({ label }) => label).join(''))

async function focusField(position: number): Promise<void> {
  await nextTick()
  form.value?.querySelectorAll('input')[position]?.focus()
}

/** Fills the first empty field, or a new one. */
function addVariant(text = ''): Promise<void> {
  const empty = draft.typed.findIndex((said) => said.trim() === '')
  const index = empty < 0 ? draft.typed.length : empty
  draft.typed[index] = text
  return focusField(index + 1)
}

function removeVariant(index: number): Promise<void> {
  draft.typed.splice(index, 1)
  return focusField(1)
}

watch(
  () => ({ spelling: draft.spelling, pronunciations: draft.pronunciations }),
  (typed, before) => {
    draft.refusal = ''
    return ask(
      () => call('lexicon/preview', typed),
      (answer) => (preview.value = answer),
      before !== undefined,
    )
  },
  { immediate: true },
)
// An entry that was picked from the list leaves the focus there, for the arrow keys.
if (!draft.stored || draft.openedFor) void focusField(draft.spelling ? 1 : 0)
</script>

<template>
  <form ref="form" class="column" @submit.prevent="lexicon.saveAndGoOn()">
    <div class="row">
      <h2 class="fill">{{ draft.stored ? t('Entry') : t('New entry') }}</h2>
      <span v-if="draft.stored && draft.isChanged" class="muted">{{ t('Not stored yet') }}</span>
      <button type="button" class="tool" :aria-label="t('Close the entry')" @click="draft.close()">
        <X :size="15" />
      </button>
    </div>
    <label class="field column">
      <span class="heading">{{ t('Spelling') }}</span>
      <LiveField v-model="draft.spelling" />
    </label>
    <div class="field column" role="group" :aria-label="t('Pronunciations')">
      <span class="heading">{{ t('Pronunciations') }}</span>
      <div v-for="(_, index) in draft.typed" :key="index" class="row">
        <LiveField
          v-model="draft.typed[index]!"
          class="fill"
          :aria-label="t('Pronunciation {number}', { number: index + 1 })"
        />
        <button
          v-if="draft.typed.length > 1"
          type="button"
          class="tool"
          :aria-label="t('Remove pronunciation {number}', { number: index + 1 })"
          @click="removeVariant(index)"
        >
          <X :size="14" />
        </button>
      </div>
      <p class="muted hint">
        {{ t('In Hangul, or as phones with spaces between. The usual one comes first.') }}
      </p>
    </div>
    <div class="row">
      <button class="button" :class="{ primary: draft.isChanged }">
        {{ draft.stored ? t('Store the change') : t('Add') }}
      </button>
      <button type="button" class="tool" @click="addVariant()"><Plus :size="14" />{{ t('Variant') }}</button>
      <span class="fill" />
      <button v-if="draft.stored" type="button" class="tool" @click="draft.remove()">
        <Trash2 :size="14" />{{ t('Delete') }}
      </button>
    </div>
    <p v-if="draft.refusal" class="refusal" role="alert">{{ fromServer(draft.refusal) }}</p>
    <p v-if="preview.strangers.length > 0" class="warning">
      {{ t('Not in the phone set:') }} <b translate="no">{{ legible(preview.strangers.join(' ')) }}</b>
    </p>
    <section v-if="preview.byEntry.length > 0" class="field column" :aria-label="t('By this entry')">
      <h3>{{ t('By this entry') }}</h3>
      <SyllableStrip
        v-for="(syllables, index) in preview.byEntry"
        :key="index"
        :syllables="syllables"
        :against="preview.byRules"
      />
    </section>
    <section v-if="byRules" class="field column" :aria-label="t('By the rules')">
      <div class="row">
        <h3 class="fill">{{ t('By the rules') }}</h3>
        <button v-if="!draft.typed.includes(byRules)" type="button" class="tool" @click="addVariant(byRules)">
          {{ t('Copy into the entry') }}
        </button>
      </div>
      <SyllableStrip :syllables="preview.byRules" />
    </section>
    <p v-if="draft.stored" class="muted hint">
      {{
        t('Labels follow an entry when the corpus is aligned again, or the word is pronounced and realigned.')
      }}
    </p>
  </form>
</template>

<style scoped>
form {
  gap: 12px;
  padding: 8px 14px 14px;
}
.field {
  gap: 4px;
}
.hint {
  font-size: 12px;
}
section .row {
  height: 28px;
}
section .tool {
  color: var(--accent);
}
.refusal {
  color: var(--bad);
  overflow-wrap: anywhere;
}
</style>
