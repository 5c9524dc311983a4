<script setup lang="ts">
import { computed, onMounted, onUnmounted, useTemplateRef } from 'vue'
import { t } from '../app/i18n.ts'
import { SLOW_SPEEDS, slowSpeed } from '../app/player.ts'
import { isNarrowBand, resetSpectrogram, SLIDERS } from '../spectrogram/settings.ts'
import { SIDE_NAMES, SIDES, sideAfterMove } from './actions/listening.ts'
import { pointerSnap, SNAP_NAMES, SNAPS } from './actions/moving.ts'
import { isViewPanelOpen } from './actions/viewing.ts'
import { useEditor } from './editor.ts'
import {
  LANE_PX,
  PITCH_TOPS_HZ,
  pitchTopHz,
  resetLanes,
  resizeLanes,
  SHOWN,
  signalLanes,
  tierLanes,
} from './layout.ts'

const SWITCHES = [
  ['pitch', 'Pitch'],
  ['intensity', 'Intensity'],
  ['formants', 'Formants'],
  ['machine', 'Machine positions'],
  ['overview', 'Overview'],
] as const
const SCALES = [
  ['topHz', 'Top frequency', ' Hz'],
  ['rangeDb', 'Dynamic range', ' dB'],
  ['contrast', 'Contrast', ''],
] as const

const editor = useEditor()
const panel = useTemplateRef('panel')
const lanes = computed(() => [
  ...signalLanes(editor.sound?.hasLx ?? false),
  ...tierLanes(editor.annotation?.tiers ?? []),
])
const inputOf = (event: Event) => event.target as HTMLInputElement

function reset(): void {
  resetLanes()
  resetSpectrogram()
}

const focusedBefore = document.activeElement as HTMLElement
onMounted(() => panel.value!.showPopover())
// A click on the toolbar closes the panel without taking the focus, which would be left nowhere.
onUnmounted(() => document.activeElement === document.body && focusedBefore.focus({ preventScroll: true }))
</script>

<template>
  <dialog
    ref="panel"
    popover
    :aria-label="t('Lanes and sound')"
    @toggle="isViewPanelOpen = $event.newState === 'open'"
  >
    <section>
      <h3>{{ t('Lanes') }}</h3>
      <div v-for="({ id, name, lane, sizePx, isShown, show }, at) in lanes" :key="at" class="setting">
        <label class="row clip">
          <input
            type="checkbox"
            :checked="isShown"
            :disabled="!show"
            :autofocus="at === 0"
            @change="show?.(inputOf($event).checked)"
          />
          {{ name }}
        </label>
        <input
          v-if="lane !== 'closures'"
          type="range"
          :aria-label="t('Height of {lane}', { lane: name })"
          :min="LANE_PX.least"
          :max="lane === 'signal' ? LANE_PX.most : LANE_PX.most / 4"
          step="2"
          :value="sizePx"
          :disabled="!isShown"
          @input="resizeLanes({ [id]: inputOf($event).valueAsNumber })"
        />
      </div>
      <h3>{{ t('Show') }}</h3>
      <label v-for="[key, name] in SWITCHES" :key="key" class="row">
        <input v-model="SHOWN[key].value" type="checkbox" />{{ t(name) }}
      </label>
    </section>
    <section>
      <h3>{{ t('Spectrogram') }}</h3>
      <label class="setting">
        {{ t('Window') }}
        <select v-model="isNarrowBand">
          <option :value="false">{{ t('Wide band, 5 ms') }}</option>
          <option :value="true">{{ t('Narrow band, 30 ms') }}</option>
        </select>
      </label>
      <label v-for="[key, name, unit] in SCALES" :key="key" class="setting">
        <span
          >{{ t(name) }} <span class="muted number">{{ SLIDERS[key].setting.value }}{{ unit }}</span></span
        >
        <input
          v-model.number="SLIDERS[key].setting.value"
          type="range"
          :min="SLIDERS[key].min"
          :max="SLIDERS[key].max"
          :step="SLIDERS[key].step"
        />
      </label>
      <label class="setting">
        {{ t('Top of the pitch scale') }}
        <select v-model="pitchTopHz">
          <option v-for="hz in PITCH_TOPS_HZ" :key="hz" :value="hz">{{ hz }} Hz</option>
        </select>
      </label>
      <h3>{{ t('Moving and hearing') }}</h3>
      <label class="setting">
        {{ t('The pointer snaps to') }}
        <select v-model="pointerSnap">
          <option v-for="snap in SNAPS" :key="snap" :value="snap">{{ t(SNAP_NAMES[snap]) }}</option>
        </select>
      </label>
      <label class="setting">
        {{ t('After a move, play') }}
        <select v-model="sideAfterMove">
          <option v-for="side in SIDES" :key="side" :value="side">{{ t(SIDE_NAMES[side]) }}</option>
        </select>
      </label>
      <label class="setting">
        {{ t('Slow speed') }}
        <select v-model="slowSpeed">
          <option v-for="speed in SLOW_SPEEDS" :key="speed" :value="speed">{{ speed * 100 }}%</option>
        </select>
      </label>
      <button class="button" @click="reset">{{ t('Reset lanes and spectrogram') }}</button>
    </section>
  </dialog>
</template>

<style scoped>
dialog {
  inset: 122px 8px auto auto;
  max-height: calc(100vh - 130px);
  margin: 0;
  padding: 4px 16px 14px;
  border: 1px solid var(--line-strong);
  border-radius: 8px;
  background: var(--paper);
  color: inherit;
  box-shadow: 0 8px 32px var(--shadow);
}
dialog:popover-open {
  display: grid;
  grid-template-columns: 220px 290px;
  gap: 24px;
}
h3 {
  margin: 10px 0 3px;
}
.setting {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 45%;
  align-items: center;
  gap: 8px;
}
label.setting {
  min-height: 32px;
}
label.row {
  gap: 5px;
  min-height: 24px;
}
input[type='range'] {
  height: 24px;
  margin: 0;
  padding: 0;
  border: 0;
}
.button {
  margin-top: 10px;
}
</style>
