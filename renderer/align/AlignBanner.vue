<script setup lang="ts">
import { BookA, X } from 'lucide-vue-next'
import { computed } from 'vue'
import { t } from '../app/i18n.ts'
import { fromServer } from '../app/server-text.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { useLexicon } from '../lexicon/lexicon.ts'
import CommandButton from '../widgets/CommandButton.vue'
import { useAligning } from './aligning.ts'

const [aligning, corpus, lexicon] = [useAligning(), useCorpus(), useLexicon()]
/** Those that the aligner has turned down are in its report. */
const count = computed(
  () => corpus.totals.byStatus.unlabelled.filter(({ id, text }) => text && !aligning.faults.has(id)).length,
)
</script>

<template>
  <section v-if="aligning.refusal" class="bar refused" :aria-label="t('Alignment')">
    <span class="fill" role="alert">{{ fromServer(aligning.refusal) }}</span>
    <CommandButton v-if="lexicon.missing?.length" command="lexicon.missing" :icon="BookA" framed>{{
      t('Words without a pronunciation')
    }}</CommandButton>
    <button class="tool" :aria-label="t('Dismiss')" @click="aligning.refusal = ''"><X :size="14" /></button>
  </section>
  <section v-else-if="count > 0" class="bar waiting" :aria-label="t('Alignment')">
    <span class="fill clip">
      {{
        t(
          '{count} utterance has a transcript and no labels. Madi can make them. | {count} utterances have a transcript and no labels. Madi can make them.',
          { count },
        )
      }}
    </span>
    <CommandButton command="align.corpus" framed class="primary">{{ t('Align the corpus…') }}</CommandButton>
  </section>
</template>

<style scoped>
.waiting {
  background: var(--accent-soft);
}
.refused {
  height: auto;
  padding-block: 8px;
  background: var(--hand-soft);
  overflow-wrap: anywhere;
}
</style>
