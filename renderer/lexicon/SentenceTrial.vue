<script setup lang="ts">
import { shallowRef, watch } from 'vue'
import type { SaidWord, TriedText } from '../../common/api/lexicon.ts'
import { call } from '../app/api.ts'
import { t, type Message } from '../app/i18n.ts'
import { useWrites } from '../app/writes.ts'
import { useLatestAnswer } from '../search/latest-answer.ts'
import { useEntryDraft } from './entry-draft.ts'
import { useLexicon } from './lexicon.ts'
import LiveField from './LiveField.vue'
import SyllableStrip from './SyllableStrip.vue'

const MAX_CHARS = 1000
const TIPS: Record<SaidWord['source'], Message> = {
  rules: 'Said by the rules. Click to start an exception.',
  lexicon: 'Said by the lexicon. Click to see its entry.',
  unknown: 'Nothing can say it. Click to start an entry.',
}

const [lexicon, draft, writes] = [useLexicon(), useEntryDraft(), useWrites()]
const { ask, problem } = useLatestAnswer()
const tried = shallowRef<TriedText | null>(null)

watch(
  () => [lexicon.sentence, writes.version] as const,
  ([text]) =>
    ask(
      async () => (text.trim() ? call('lexicon/try', { text }) : null),
      (answer) => (tried.value = answer),
      true,
    ),
  { immediate: true },
)
</script>

<template>
  <section class="trial column" :aria-label="t('Try a sentence')">
    <label class="row">
      <span class="heading">{{ t('Try a sentence') }}</span>
      <LiveField
        v-model="lexicon.sentence"
        class="fill"
        :maxlength="MAX_CHARS"
        :placeholder="t('Type or paste text to see how it is said')"
      />
    </label>
    <p v-if="problem" class="warning" role="alert">{{ problem }}</p>
    <div v-else-if="tried" class="answer column">
      <p v-if="tried.normalised">
        <span class="muted">{{ t('Normalised:') }}</span>
        {{ ' ' }}<span translate="no" lang="ko">{{ tried.normalised }}</span>
      </p>
      <ul class="words" :aria-label="t('Words of the sentence')">
        <li v-for="(word, index) in tried.words" :key="index">
          <button
            class="word"
            :class="word.source"
            :title="t(TIPS[word.source])"
            @click="draft.openWord(word.spelling)"
          >
            <span class="spelling" translate="no">{{ word.spelling }}</span>
            <span v-if="word.source === 'unknown'" class="muted">{{ t('no entry') }}</span>
            <SyllableStrip v-else :syllables="word.syllables" />
          </button>
        </li>
      </ul>
      <template
        v-for="[heading, words] in [
          [t('Spelt out:'), tried.speltOut],
          [t('Passed over:'), tried.unread],
        ] as const"
        :key="heading"
      >
        <p v-if="words.length > 0" class="row written">
          <span class="muted">{{ heading }}</span>
          <button v-for="word in words" :key="word" class="tool" translate="no" @click="draft.openWord(word)">
            {{ word }}
          </button>
        </p>
      </template>
    </div>
  </section>
</template>

<style scoped>
.trial {
  flex: none;
  gap: 8px;
  max-height: 50%;
  padding: 8px 12px;
  border-top: 1px solid var(--line);
}
.answer {
  gap: 6px;
  overflow-y: auto;
  overflow-wrap: anywhere;
  scrollbar-width: thin;
}
.words {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
}
.word {
  flex-direction: column;
  gap: 2px;
  height: 100%;
  padding: 3px 4px 4px;
  border: 1px solid var(--line);
  border-radius: 6px;
  white-space: normal;
}
.word:hover {
  border-color: var(--accent);
}
.word.lexicon {
  border-color: var(--hand);
}
.lexicon .spelling {
  color: var(--hand);
  font-weight: 600;
}
.word.unknown {
  border: 1px dashed var(--bad);
}
.written {
  flex-wrap: wrap;
  gap: 0 4px;
}
.written button {
  color: var(--accent);
}
</style>
