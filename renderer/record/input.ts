import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Message } from '../app/i18n.ts'
import { choice, preference } from '../app/preferences.ts'
import { latestOnly } from '../app/timing.ts'
import { nextLevel, SILENCE, type Level } from './levels.ts'
import { faultOf, UNPLUGGED } from './microphone-faults.ts'
import { openMicrophone, type Microphone } from './microphone.ts'
import { Tape, type Chunk } from './tape.ts'
import { keptChannels, WIRINGS, type Wiring } from './wiring.ts'

const METER_STEP_MS = 40

/** The microphone, and what is coming in through it. */
export const useInput = defineStore('input', () => {
  const deviceId = ref('')
  /** A device's id differs at each port that Madi is served on, but its name does not. */
  const deviceName = preference('recordDevice', '')
  const wiring = choice('recordWiring', Object.keys(WIRINGS) as Wiring[])
  const devices = shallowRef<MediaDeviceInfo[]>([])
  const live = shallowRef<(Microphone & { tape: Tape }) | null>(null)
  const isOpening = ref(false)
  const fault = ref<Message | null>(null)
  const levels = shallowRef<Level[]>([])
  const takeSeconds = ref(0)
  const kept = computed(() => keptChannels(wiring.value, live.value?.channelCount ?? 2))
  const begin = latestOnly()
  let latestLevels: Level[] = []
  let shownAtMs = 0

  /** Devices have no ids or names until access has been granted. */
  async function listDevices(): Promise<void> {
    const all = (await navigator.mediaDevices?.enumerateDevices()) ?? []
    devices.value = all.filter(
      (each) => each.kind === 'audioinput' && !['', 'default'].includes(each.deviceId),
    )
    const named = devices.value.find(({ label }) => label === deviceName.value)
    // Two of one make may have one name.
    const isKnown = devices.value.some((each) => each.deviceId === deviceId.value)
    if (named && !isKnown) deviceId.value = named.deviceId
  }

  function onChunk(chunk: Chunk): void {
    if (!live.value) return
    const { tape, sampleRate } = live.value
    tape.add(chunk)
    latestLevels = chunk.map((samples, at) => nextLevel(latestLevels[at] ?? SILENCE, samples, sampleRate))
    if (performance.now() - shownAtMs < METER_STEP_MS) return
    shownAtMs = performance.now()
    takeSeconds.value = tape.seconds
    levels.value = latestLevels
  }

  /** A take in progress ends, and is kept. */
  function turnOff(): void {
    begin()
    live.value?.tape.breakOff()
    live.value?.close()
    live.value = null
    levels.value = latestLevels = []
    isOpening.value = false
  }

  function onLost(): void {
    turnOff()
    fault.value = UNPLUGGED
  }

  async function turnOn(): Promise<void> {
    turnOff()
    const isLatest = begin()
    isOpening.value = true
    fault.value = null
    try {
      const microphone = await openMicrophone(deviceId.value, { onChunk, onLost })
      if (!isLatest()) return microphone.close()
      live.value = { ...microphone, tape: new Tape(microphone.sampleRate) }
      await listDevices()
    } catch (error) {
      if (isLatest()) fault.value = faultOf(error)
    } finally {
      if (isLatest()) isOpening.value = false
    }
  }

  function chooseDevice(id: string): void {
    deviceName.value = devices.value.find((each) => each.deviceId === id)?.label ?? ''
    deviceId.value = id
  }

  watch(deviceId, () => (live.value || isOpening.value) && turnOn())
  navigator.mediaDevices?.addEventListener('devicechange', listDevices)

  return {
    ...{ deviceId, deviceName, wiring, devices, live, isOpening, fault, levels, takeSeconds, kept },
    ...{ listDevices, chooseDevice, turnOn, turnOff },
  }
})
