<script setup lang="ts">
import { computed } from 'vue'
import type { CorpusProgress } from '../../../common/api/corpus.ts'
import { t } from '../../app/i18n.ts'
import ShareBar from '../../widgets/ShareBar.vue'
import { useCorpus } from '../corpus.ts'
import { percentOf } from './percent.ts'

const { progress } = defineProps<{ progress: CorpusProgress }>()

const corpus = useCorpus()
const shares = computed(() => {
  const { boundaries, checkedBoundaries: checked, checkedIds, uncheckedIds } = progress
  return [
    {
      name: t('{count} checked', { count: checked }),
      size: checked,
      colour: 'good',
      show: () => corpus.showIds(t('With checked boundaries'), checkedIds),
    },
    {
      name: t('{count} left', { count: boundaries - checked }),
      size: boundaries - checked,
      colour: 'line-strong',
      show: () => corpus.showIds(t('With boundaries left'), uncheckedIds),
    },
  ]
})
</script>

<template>
  <section
    :title="t('Phone boundaries that a person has placed or confirmed, and all those of a done utterance')"
  >
    <h2>
      {{
        t('{percent} of the boundaries are checked', {
          percent: percentOf(progress.checkedBoundaries, progress.boundaries),
        })
      }}
    </h2>
    <ShareBar :shares="shares" thin />
    <div class="row">
      <button v-for="{ name, show } in shares" :key="name" class="figure" @click="show">{{ name }}</button>
    </div>
  </section>
</template>

<style scoped>
.row {
  justify-content: space-between;
}
</style>
