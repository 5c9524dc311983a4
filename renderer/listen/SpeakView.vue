<script setup lang="ts">
import { RefreshCw } from 'lucide-vue-next'
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import { usePlayer } from '../app/player.ts'
import { fromServer } from '../app/server-text.ts'
import { useWrites } from '../app/writes.ts'
import CommandButton from '../widgets/CommandButton.vue'
import CandidateList from './speak/CandidateList.vue'
import NoSpeech from './speak/NoSpeech.vue'
import { usePrompt } from './speak/prompt.ts'
import PromptBox from './speak/PromptBox.vue'
import { useRebuilding } from './speak/rebuilding.ts'
import { areWeightsShown, selection } from './speak/settings.ts'
import { useSpeaking } from './speak/speaking.ts'
import SpeechBar from './speak/SpeechBar.vue'
import SpeechLanes from './speak/SpeechLanes.vue'
import UnitCard from './speak/UnitCard.vue'
import UnitHints from './speak/UnitHints.vue'
import WeightsPanel from './speak/WeightsPanel.vue'
import { useVoices } from './voices.ts'

const [prompt, speaking, rebuilding] = [usePrompt(), useSpeaking(), useRebuilding()]
const [voices, writes, player] = [useVoices(), useWrites(), usePlayer()]
const lanes = useTemplateRef('lanes')
const focusLanes = () => (lanes.value?.$el as HTMLElement | undefined)?.focus()

// Another voice, or a new build of this one, says the same again.
watch(
  [() => voices.chosen?.folder, () => voices.chosen?.facts?.modifiedMs],
  async ([folder, builtMs]) => {
    if (!folder || builtMs === undefined) return
    const isHeard = speaking.spoken?.request.voice === folder && speaking.spoken.builtMs === builtMs
    await Promise.all([prompt.loadVoice(folder), isHeard || speaking.sayAgain()])
  },
  { immediate: true },
)
watch(selection, () => speaking.sayAgain())
watch(
  () => prompt.imposes,
  () => prompt.current && speaking.say(),
)
// A ban that was made in a pruned voice is due once the project's own is chosen.
watch([() => writes.version, () => voices.chosen?.isBuilt], rebuilding.catchUp, { immediate: true })
// Selecting a unit is a sign that the keys are meant for it.
watch(
  () => speaking.index,
  (index) => index !== undefined && focusLanes(),
)
// The playhead is shared with the editor, whose sound is another.
player.stop()
onMounted(focusLanes)
onBeforeUnmount(player.stop)
</script>

<template>
  <div class="fill panes">
    <div class="fill column work">
      <PromptBox @leave="(player.stop(), focusLanes())">
        <span v-if="rebuilding.isStale" class="row stale" role="status">
          <span v-if="rebuilding.isRebuilding" class="clip">{{
            t('Rebuilding the voice with your changes…')
          }}</span>
          <template v-else>
            <span class="clip">{{ t('The project has changed since this voice was built.') }}</span>
            <CommandButton command="speak.rebuild" :icon="RefreshCw">{{ t('Rebuild') }}</CommandButton>
          </template>
        </span>
      </PromptBox>
      <template v-if="speaking.spoken">
        <ul v-if="speaking.spoken.warnings.length > 0" class="note" tabindex="0" :aria-label="t('Warnings')">
          <li v-for="warning in speaking.spoken.warnings" :key="warning">
            {{ legible(fromServer(warning)) }}
          </li>
        </ul>
        <SpeechBar :spoken="speaking.spoken" />
        <SpeechLanes ref="lanes" class="lanes" :spoken="speaking.spoken" />
        <div class="panes details">
          <template v-if="speaking.unit">
            <UnitCard :unit="speaking.unit" :next="speaking.units[speaking.index! + 1]" />
            <CandidateList />
          </template>
          <UnitHints v-else />
        </div>
      </template>
      <NoSpeech v-else />
    </div>
    <WeightsPanel v-if="areWeightsShown" />
  </div>
</template>

<style scoped>
.work {
  overflow-y: auto;
}
.stale {
  min-width: 0;
  height: 28px;
  padding: 0 2px 0 10px;
  border-radius: 5px;
  background: var(--hand-soft);
}
.stale .tool {
  font-weight: 600;
}
.stale .clip {
  padding-right: 6px;
}
.note {
  flex: none;
  max-height: 68px;
  padding: 4px 12px;
  overflow-y: auto;
  border-bottom: 1px solid var(--line);
  background: var(--hand-soft);
  overflow-wrap: anywhere;
}
.lanes {
  flex: 2 0 262px;
  max-height: 460px;
}
.details {
  flex: 2 0 184px;
  min-height: 0;
}
</style>
