<script setup lang="ts">
import { Mic, MicOff } from 'lucide-vue-next'
import { computed } from 'vue'
import { t } from '../app/i18n.ts'
import CommandButton from '../widgets/CommandButton.vue'
import { useInput } from './input.ts'
import { PACES_SECONDS, usePrompter } from './prompter.ts'
import { WIRINGS } from './wiring.ts'

const [input, prompter] = [useInput(), usePrompter()]
const deviceId = computed({ get: () => input.deviceId, set: input.chooseDevice })
const isGone = computed(
  () => input.deviceId && !input.devices.some((each) => each.deviceId === input.deviceId),
)
const isBusy = computed(() => prompter.state !== 'idle')

const cautions = computed(() => {
  const { live, deviceName } = input
  if (!live) return []
  const processing = live.processing.map((name) => t(name)).join(', ')
  return [
    processing && t('The browser has left {processing} on, which alters the sound.', { processing }),
    live.channelCount === 1 &&
      input.wiring !== 'speech 1' &&
      t('This device has one channel, so only the microphone is recorded.'),
    deviceName &&
      !input.deviceId &&
      t("{device} is not connected, so the system's microphone is in use.", { device: deviceName }),
  ].filter((caution) => typeof caution === 'string' && caution !== '')
})
</script>

<template>
  <div class="bar">
    <CommandButton command="record.microphone" :icon="input.live ? Mic : MicOff" />
    <select v-model="deviceId" class="device" :aria-label="t('Input device')" :disabled="isBusy">
      <option value="">{{ t("The system's microphone") }}</option>
      <option v-for="device in input.devices" :key="device.deviceId" :value="device.deviceId">
        {{ device.label }}
      </option>
      <option v-if="isGone" :value="input.deviceId">{{ input.deviceName }}</option>
    </select>
    <select v-model="input.wiring" :aria-label="t('Channels to record')" :disabled="isBusy">
      <option v-for="({ title }, wiring) in WIRINGS" :key="wiring" :value="wiring">{{ t(title) }}</option>
    </select>
    <select v-model="prompter.paceSeconds" :aria-label="t('Pace')" :disabled="isBusy">
      <option v-for="seconds in PACES_SECONDS" :key="seconds" :value="seconds">
        {{ seconds ? t('{seconds} s for each prompt', { seconds }) : t('By key') }}
      </option>
    </select>
    <span v-if="input.live" class="fill clip number muted">
      {{ input.live.sampleRate / 1000 }} kHz<template v-if="input.live.processing.length === 0">
        · {{ t('no processing') }}</template
      >
    </span>
  </div>
  <p v-if="input.fault" class="notice fault" role="alert">{{ t(input.fault) }}</p>
  <p v-for="(caution, at) in cautions" :key="at" class="notice" role="alert">{{ caution }}</p>
</template>

<style scoped>
.device {
  min-width: 0;
  max-width: 220px;
}
.notice {
  padding: 8px 12px;
  background: var(--hand-soft);
}
.fault {
  background: var(--bad-soft);
  font-weight: 600;
}
</style>
