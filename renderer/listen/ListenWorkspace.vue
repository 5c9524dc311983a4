<script setup lang="ts">
import { computed, watch, type Component } from 'vue'
import { t, type Message } from '../app/i18n.ts'
import { useWrites } from '../app/writes.ts'
import CopyView from '../copying/CopyView.vue'
import CoverageView from '../coverage/CoverageView.vue'
import ListeningTestView from '../listening-test/ListeningTestView.vue'
import ViewTabs from '../widgets/ViewTabs.vue'
import NoVoice from './NoVoice.vue'
import { shownView, type ListenView } from './shown-view.ts'
import SpeakView from './SpeakView.vue'
import VoicePicker from './VoicePicker.vue'
import { useVoices } from './voices.ts'

/** A view that `needsVoice` has the picker above it, and is shown only while the chosen voice can be used. */
const VIEWS: Record<ListenView, { title: Message; component: Component; needsVoice: boolean }> = {
  speak: { title: 'Speak', component: SpeakView, needsVoice: true },
  copy: { title: 'Copy prosody', component: CopyView, needsVoice: false },
  coverage: { title: 'Text coverage', component: CoverageView, needsVoice: true },
  test: { title: 'Listening test', component: ListeningTestView, needsVoice: false },
}

const [voices, writes] = [useVoices(), useWrites()]
const view = computed(() => VIEWS[shownView.value])
watch(() => writes.version, voices.load, { immediate: true })
</script>

<template>
  <div class="bar">
    <ViewTabs v-model="shownView" :views="VIEWS" :label="t('Ways to listen')" />
    <VoicePicker v-if="view.needsVoice && voices.chosen" />
  </div>
  <component :is="view.component" v-if="!view.needsVoice || voices.chosen?.facts" />
  <NoVoice v-else-if="voices.all" />
</template>
