<script setup lang="ts">
import { computed } from 'vue'
import { t } from '../app/i18n.ts'
import { useCorpus } from '../corpus/corpus.ts'
import CommandButton from '../widgets/CommandButton.vue'
import { useAligning } from './aligning.ts'

const [aligning, corpus] = [useAligning(), useCorpus()]
/** Those that the aligner has turned down are in its report. */
const count = computed(
  () => corpus.totals.byStatus.unlabelled.filter(({ id, text }) => text && !aligning.faults.has(id)).length,
)
</script>

<template>
  <section v-if="count > 0" class="bar waiting" :aria-label="t('Alignment')">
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
</style>
