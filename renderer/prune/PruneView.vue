<script setup lang="ts">
import { Ear } from 'lucide-vue-next'
import { computed, watch } from 'vue'
import { t } from '../app/i18n.ts'
import FigureRow from '../widgets/FigureRow.vue'
import WarningList from '../widgets/WarningList.vue'
import { useChoices } from './choices.ts'
import { describeReport, previewFigures } from './describe.ts'
import FormatTable from './FormatTable.vue'
import PruneForm from './PruneForm.vue'
import { usePruning } from './pruning.ts'
import VoiceSizes from './VoiceSizes.vue'

const [choices, pruning] = [useChoices(), usePruning()]
const figures = computed(() => pruning.preview && previewFigures(pruning.preview, pruning.expectedBytes ?? 0))
watch([() => pruning.choice, () => choices.source], pruning.foretell, { immediate: true })
</script>

<template>
  <div class="fill panes">
    <PruneForm />
    <section class="report-page fill column" :aria-label="t('The pruned voice')">
      <template v-if="pruning.preview && figures">
        <h2>{{ t('The pruned voice') }}</h2>
        <FigureRow :figures="figures" />
        <h3>{{ t('Audio format, and the size that it comes to') }}</h3>
        <FormatTable :preview="pruning.preview" />
      </template>
      <template v-if="pruning.report">
        <div class="row written">
          <p class="fill" role="status">{{ describeReport(pruning.report) }}</p>
          <button class="button primary" @click="pruning.listenTo(pruning.report.folder)">
            <Ear :size="15" />{{ t('Listen to it') }}
          </button>
        </div>
        <WarningList :warnings="pruning.report.warnings" :open="pruning.report.warnings.length <= 3" />
      </template>
      <h3>{{ t('Voices') }}</h3>
      <VoiceSizes />
    </section>
  </div>
</template>

<style scoped>
h3 {
  margin: 6px 0 -6px;
}
.written {
  gap: 12px;
  padding: 8px 10px;
  border-radius: 5px;
  background: var(--good-soft);
  overflow-wrap: anywhere;
}
</style>
