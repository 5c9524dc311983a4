<script setup lang="ts">
import { Scissors } from 'lucide-vue-next'
import { formatPercent } from '../../common/numbers.ts'
import { METHOD_NAMES, type PruningMethod } from '../../common/pruning.ts'
import { t, type Message } from '../app/i18n.ts'
import FolderField from '../widgets/FolderField.vue'
import { useChoices } from './choices.ts'
import CountingField from './CountingField.vue'
import OutlierField from './OutlierField.vue'
import { usePruning } from './pruning.ts'
import RateField from './RateField.vue'
import SideForm from './SideForm.vue'

const KEEPS: Record<PruningMethod, Message> = {
  limit: 'the first units of a triphone',
  vq: 'one of each cluster',
  wvq: 'favours those often selected',
}

const [choices, pruning] = [useChoices(), usePruning()]
</script>

<template>
  <SideForm :title="t('Prune the voice')" @submit="pruning.prune">
    <fieldset>
      <legend class="heading">{{ t('Method') }}</legend>
      <label v-for="(keeps, method) in KEEPS" :key="method" class="row method">
        <input v-model="choices.method" type="radio" name="method" :value="method" />
        <span class="fill">{{ METHOD_NAMES[method] }}</span>
        <span class="muted">{{ t(keeps) }}</span>
      </label>
    </fieldset>
    <fieldset>
      <legend class="heading">{{ t('Units to remove') }}</legend>
      <RateField />
      <p
        v-if="pruning.preview"
        :class="choices.choice.rate > pruning.preview.highestRate ? 'warning' : 'muted'"
      >
        {{
          t('At most {share} can go, as each triphone keeps one unit.', {
            share: formatPercent(pruning.preview.highestRate),
          })
        }}
      </p>
    </fieldset>
    <OutlierField />
    <fieldset v-if="choices.method === 'wvq'">
      <legend class="heading">{{ t('Count selections on') }}</legend>
      <CountingField />
    </fieldset>
    <fieldset>
      <legend class="heading">{{ t('Folder of the pruned voice') }}</legend>
      <FolderField
        v-model="pruning.typedFolder"
        :label="t('Folder of the pruned voice')"
        :proposed="pruning.proposedFolder"
      />
    </fieldset>
    <button class="button primary" :disabled="!pruning.canPrune">
      <Scissors :size="15" />{{ t('Write the pruned voice') }}
    </button>
  </SideForm>
</template>

<style scoped>
.method {
  height: 24px;
}
.method input {
  margin: 0;
}
</style>
