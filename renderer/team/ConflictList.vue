<script setup lang="ts">
import type { Conflict, Side } from '../../common/api/team.ts'
import { t } from '../app/i18n.ts'
import VirtualList from '../widgets/VirtualList.vue'
import { KIND_NAMES } from './describe.ts'
import { useMerging } from './merging.ts'
import { hearCut, openPlace } from './places.ts'
import VersionCard from './VersionCard.vue'

const ROW_PX = 176
const SIDES = ['ours', 'theirs'] as const
const ROLE_NAMES = { phones: 'Phones', words: 'Words' } as const

const { conflicts } = defineProps<{ conflicts: Conflict[] }>()

const merging = useMerging()
const startIndex = merging.currentIndex

const secondsOf = ({ ours }: Conflict) => (ours.startSample / ours.sampleRate).toFixed(2)
const tierName = (name: string) => (name === 'phones' || name === 'words' ? t(ROLE_NAMES[name]) : name)

function open({ kind, tier, ours }: Conflict): Promise<void> {
  return openPlace(ours.utteranceId, ours, kind === 'boundary' ? ours.samples[0] : undefined, tier)
}

function hear(conflict: Conflict, side: Side): Promise<void> {
  const { kind, [side]: version } = conflict
  return hearCut({ ...version, ...version.window }, kind === 'closure' ? [] : version.samples)
}

function onKey(event: KeyboardEvent, conflict: Conflict): unknown {
  if (event.ctrlKey || event.metaKey || event.altKey) return
  const chooseAndGoOn = (side: Side) => {
    merging.choose(conflict.id, side)
    event.target!.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true }))
  }
  const actions: Record<string, () => unknown> = {
    ArrowLeft: () => chooseAndGoOn('ours'),
    ArrowRight: () => chooseAndGoOn('theirs'),
    Backspace: () => merging.choose(conflict.id, null),
    Digit1: () => hear(conflict, 'ours'),
    Digit2: () => hear(conflict, 'theirs'),
  }
  const action = actions[event.code]
  if (action) event.preventDefault()
  return action?.()
}
</script>

<template>
  <VirtualList
    v-slot="{ item, index }"
    :items="conflicts"
    :label="t('Conflicts')"
    :row-px="ROW_PX"
    :current-index="startIndex"
  >
    <div class="conflict" @keydown="onKey($event, item)" @focusin="merging.currentIndex = index">
      <div class="column about">
        <button
          class="place"
          :title="
            t('Open {stem} at {seconds} s in Label', { stem: item.ours.stem, seconds: secondsOf(item) })
          "
          @click="open(item)"
        >
          <span class="clip">{{ item.ours.stem }}</span>
        </button>
        <span>{{ t(KIND_NAMES[item.kind]) }}</span>
        <span v-if="item.tier" class="muted clip">
          {{ tierName(item.tier) }} · {{ t('{seconds} s', { seconds: secondsOf(item) }) }}
        </span>
        <span class="fill" />
        <span class="muted">{{ index + 1 }}</span>
      </div>
      <VersionCard
        v-for="side in SIDES"
        :key="side"
        :conflict="item"
        :side="side"
        :choice="merging.choiceOf(item.id)"
        @choose="merging.choose(item.id, merging.choiceOf(item.id) === side ? null : side)"
        @hear="hear(item, side)"
      />
    </div>
  </VirtualList>
</template>

<style scoped>
.conflict {
  display: flex;
  gap: 10px;
  height: var(--row);
  padding: 8px 12px;
  border-bottom: 1px solid var(--line);
}
.conflict:focus-within {
  background: var(--accent-soft);
}
.conflict :deep(canvas) {
  background: var(--paper);
}
.about {
  flex: none;
  gap: 2px;
  width: 140px;
}
.place {
  color: var(--accent);
  font-weight: 600;
}
.place:hover {
  text-decoration: underline;
}
</style>
