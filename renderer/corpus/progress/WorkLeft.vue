<script setup lang="ts">
import { computed } from 'vue'
import type { Estimate } from '../../../common/api/corpus.ts'
import { LEAST_TIMED_UTTERANCES } from '../../../common/corpus-limits.ts'
import { t } from '../../app/i18n.ts'
import { useCorpus } from '../corpus.ts'
import { roughRange, workingDaysFor, type WorkSum } from './work-sums.ts'

const { estimate, days } = defineProps<{ estimate: Estimate | null; days: WorkSum[] }>()

const corpus = useCorpus()
const left = computed(() => corpus.totals.byStatus.automatic.concat(corpus.totals.byStatus.edited))
const time = computed(() => {
  const [least, most] = estimate!.workSeconds
  return most < 2 * 3600
    ? t('About {range} min of work left', { range: roughRange(least / 60, most / 60) })
    : t('About {range} h of work left', { range: roughRange(least / 3600, most / 3600) })
})
const workingDays = computed(() => estimate && workingDaysFor(estimate, days))
const showLeft = () =>
  corpus.showIds(
    t('Labelled, not done'),
    left.value.map(({ id }) => id),
  )
</script>

<template>
  <section v-if="estimate">
    <h2>
      <button class="figure" @click="showLeft">{{ time }}</button>
    </h2>
    <p class="muted">
      {{
        t('At the pace of the last {count} that were finished, without rests.', {
          count: estimate.sampleSize,
        })
      }}
      <template v-if="workingDays">{{
        t('That is {range} days like the recent ones.', { range: workingDays })
      }}</template>
      <template v-if="corpus.totals.byStatus.unlabelled.length > 0">
        {{ ' ' + t('Utterances with no labels are not counted.') }}
      </template>
    </p>
  </section>
  <p v-else-if="left.length > 0" class="muted">
    {{
      t('The time left is estimated once {count} finished utterances have been timed.', {
        count: LEAST_TIMED_UTTERANCES,
      })
    }}
  </p>
</template>

<style scoped>
p {
  font-size: 12px;
}
</style>
