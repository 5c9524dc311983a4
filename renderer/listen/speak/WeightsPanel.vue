<script setup lang="ts">
import { X } from 'lucide-vue-next'
import { JOIN_FEATURES, MAX_WEIGHT, type JoinFeature } from '../../../common/selection.ts'
import { t } from '../../app/i18n.ts'
import CommandButton from '../../widgets/CommandButton.vue'
import { FEATURE_NAMES } from './names.ts'
import { selection } from './settings.ts'
import SliderField from './SliderField.vue'

function setWeight(feature: JoinFeature, weight: number): void {
  selection.value = { ...selection.value, weights: { ...selection.value.weights, [feature]: weight } }
}

function setThreshold(joinThreshold: number): void {
  selection.value = { ...selection.value, joinThreshold }
}
</script>

<template>
  <aside class="side column" :aria-label="t('Weights and join threshold')">
    <div class="row">
      <h2 class="fill">{{ t('Weights') }}</h2>
      <CommandButton command="speak.weights" :icon="X" :aria-pressed="undefined" />
    </div>
    <p class="muted">{{ t('How much each difference counts in the cost of a join.') }}</p>
    <SliderField
      v-for="feature in JOIN_FEATURES"
      :key="feature"
      :label="t(FEATURE_NAMES[feature])"
      :value="selection.weights[feature]"
      :least="0"
      :usual-most="5"
      :most="MAX_WEIGHT"
      @set="setWeight(feature, $event)"
    />
    <SliderField
      class="threshold"
      :label="t('Join threshold')"
      :value="selection.joinThreshold"
      :least="0.1"
      :usual-most="8"
      :most="MAX_WEIGHT"
      @set="setThreshold"
    />
    <p class="muted">{{ t('A costlier join is made only where there is no other way.') }}</p>
    <CommandButton command="speak.usualWeights" framed>{{ t('Reset the weights') }}</CommandButton>
  </aside>
</template>

<style scoped>
aside {
  gap: 8px;
  width: 220px;
  padding: 6px 12px 12px;
  overflow-y: auto;
}
p {
  font-size: 12px;
}
.threshold {
  padding-top: 12px;
  border-top: 1px solid var(--line);
}
</style>
