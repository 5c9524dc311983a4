<script setup lang="ts">
import {
  ArrowLeftRight,
  AudioLines,
  ChevronLeft,
  ChevronRight,
  Download,
  Hammer,
  Play,
  RefreshCw,
  Square,
  TriangleAlert,
  Turtle,
  ZoomIn,
  ZoomOut,
} from 'lucide-vue-next'
import { nextTick, onBeforeUnmount, useTemplateRef, watch } from 'vue'
import NeedsLabels from '../align/NeedsLabels.vue'
import { t } from '../app/i18n.ts'
import { usePlayer } from '../app/player.ts'
import { fromServer } from '../app/server-text.ts'
import { useWrites } from '../app/writes.ts'
import { useCorpus } from '../corpus/corpus.ts'
import CommandButton from '../widgets/CommandButton.vue'
import EmptyState from '../widgets/EmptyState.vue'
import CopyDetails from './CopyDetails.vue'
import { useCopying } from './copying.ts'
import CopyLanes from './CopyLanes.vue'
import { useVoiceFiles } from './voice-files.ts'
import VoiceFilePicker from './VoiceFilePicker.vue'

const [copying, files, corpus, writes, player] = [
  useCopying(),
  useVoiceFiles(),
  useCorpus(),
  useWrites(),
  usePlayer(),
]
const lanes = useTemplateRef('lanes')

async function make(): Promise<void> {
  // The playhead is shared with the editor, whose sound is another.
  player.stop()
  await copying.make()
  await nextTick()
  // Arrow keys may still be walking one of the lists.
  if (!document.activeElement?.closest('select, input, dialog'))
    (lanes.value?.$el as HTMLElement | undefined)?.focus()
}

watch(() => writes.version, files.load, { immediate: true })
watch(
  [() => copying.row?.id, () => copying.wantedPlayer, () => files.chosen, () => files.state],
  () => files.state && make(),
)
onBeforeUnmount(player.stop)
</script>

<template>
  <NeedsLabels v-if="corpus.lacksLabels" />
  <EmptyState v-else-if="!copying.row" :icon="AudioLines" :title="t('Nothing to copy yet')">
    {{ t('First import recordings with phone labels.') }}
  </EmptyState>
  <div v-else-if="files.chosen" class="fill column">
    <div class="bar choices">
      <CommandButton command="copy.previousUtterance" :icon="ChevronLeft" />
      <CommandButton command="copy.nextUtterance" :icon="ChevronRight" />
      <select
        class="fill"
        :value="copying.row.id"
        :aria-label="t('Corpus sentence')"
        @change="copying.pickedId = Number(($event.target as HTMLSelectElement).value)"
      >
        <option v-for="{ id, stem, text } in copying.rows" :key="id" :value="id">
          {{ stem }} {{ text && `· ${text}` }}
        </option>
      </select>
      <VoiceFilePicker class="voice" />
      <select v-if="files.state?.hasMbrola" v-model="copying.wantedPlayer" :aria-label="t('Player')">
        <option :value="undefined">MBROLA</option>
        <option value="madi">{{ t("Madi's own player") }}</option>
      </select>
    </div>
    <template v-if="copying.shown">
      <div class="bar tools">
        <CommandButton command="copy.play" :icon="player.isPlaying ? Square : Play" />
        <CommandButton command="copy.recording">{{ t('Recording') }}</CommandButton>
        <CommandButton command="copy.switch" :icon="ArrowLeftRight" />
        <CommandButton command="copy.copy">{{ t('Its copy') }}</CommandButton>
        <CommandButton command="copy.slow" :icon="Turtle" />
        <span class="divider" />
        <CommandButton command="copy.in" :icon="ZoomIn" />
        <CommandButton command="copy.out" :icon="ZoomOut" />
        <span class="divider" />
        <CommandButton command="copy.saveWav" :icon="Download">WAV</CommandButton>
        <CommandButton command="copy.savePho" :icon="Download">.pho</CommandButton>
        <span class="fill muted clip spoken" role="status" :aria-label="t('Who spoke')">
          {{ t(copying.shown.player === 'mbrola' ? 'Spoken by MBROLA' : "Spoken by Madi's own player") }} ·
          <span translate="no" :title="copying.shown.voice.notes.join('\n')">{{
            t('{count} diphone at {hz} Hz | {count} diphones at {hz} Hz', {
              count: copying.shown.voice.diphones,
              hz: Math.round(copying.shown.voice.pitchHz),
            })
          }}</span>
        </span>
        <CommandButton
          v-if="files.isOwnChosen && files.own?.isStale"
          command="mbrola.write"
          :icon="RefreshCw"
          class="stale"
          >{{ t('Behind the project') }}</CommandButton
        >
      </div>
      <CopyLanes ref="lanes" class="fill" :shown="copying.shown" />
      <CopyDetails :shown="copying.shown" />
    </template>
    <EmptyState
      v-else-if="copying.problem"
      :icon="TriangleAlert"
      :title="t('It could not be copied')"
      role="alert"
    >
      {{ fromServer(copying.problem) }}
    </EmptyState>
    <EmptyState v-else :icon="AudioLines" :title="t('Copying the prosody…')" />
  </div>
  <EmptyState v-else-if="files.state" :icon="AudioLines" :title="t('No MBROLA voice yet')">
    {{
      t(
        "A diphone voice says a recording's phones with its durations and pitch, for you to compare the two by ear.",
      )
    }}
    <template #actions>
      <CommandButton command="mbrola.write" :icon="Hammer" framed class="primary">{{
        t('Write the MBROLA voice')
      }}</CommandButton>
      <CommandButton command="mbrola.add" framed>{{ t('Choose an MBROLA voice file') }}</CommandButton>
    </template>
  </EmptyState>
</template>

<style scoped>
.bar {
  gap: 4px;
  padding-left: 6px;
}
.tools {
  height: 36px;
}
.voice {
  width: 300px;
  margin-left: 8px;
}
.spoken {
  text-align: end;
}
.stale {
  color: var(--hand);
}
</style>
