<script setup lang="ts">
import { computed, watch, type Component } from 'vue'
import { t, type Message } from '../app/i18n.ts'
import { useWrites } from '../app/writes.ts'
import MbrolaView from '../copying/MbrolaView.vue'
import { useVoices } from '../listen/voices.ts'
import DistortionView from '../prune/DistortionView.vue'
import NothingToPrune from '../prune/NothingToPrune.vue'
import PruneView from '../prune/PruneView.vue'
import SourcePicker from '../prune/SourcePicker.vue'
import TriphoneView from '../prune/TriphoneView.vue'
import ViewTabs from '../widgets/ViewTabs.vue'
import { useBuilding } from './building.ts'
import { buildView, type BuildView } from './views.ts'
import VoiceView from './VoiceView.vue'

const VIEWS: Record<BuildView, { title: Message; component: Component; needsVoice: boolean }> = {
  voice: { title: 'Voice and labels', component: VoiceView, needsVoice: false },
  mbrola: { title: 'MBROLA voice', component: MbrolaView, needsVoice: false },
  prune: { title: 'Prune', component: PruneView, needsVoice: true },
  distortion: { title: 'Distortion', component: DistortionView, needsVoice: false },
  triphone: { title: 'Triphone', component: TriphoneView, needsVoice: true },
}

const [building, voices, writes] = [useBuilding(), useVoices(), useWrites()]
const view = computed(() => VIEWS[buildView.value])
watch(() => writes.version, building.load, { immediate: true })
watch(() => building.last?.finishedAt, voices.load, { immediate: true })
</script>

<template>
  <div class="bar">
    <ViewTabs v-model="buildView" :views="VIEWS" :label="t('Parts of Build')" />
    <SourcePicker v-if="view.needsVoice" />
  </div>
  <component :is="view.component" v-if="!view.needsVoice || voices.usable.length > 0" />
  <NothingToPrune v-else-if="voices.all" />
</template>
