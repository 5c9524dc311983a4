<script setup lang="ts">
import { ArrowLeftToLine, ArrowRightToLine, Ban, Mic, Pin, Play } from 'lucide-vue-next'
import { computed, type Component } from 'vue'
import type { SpokenUnit } from '../../../common/api/speak.ts'
import { JOIN_FEATURES } from '../../../common/selection.ts'
import type { CommandId } from '../../app/commands.ts'
import { t, type Message } from '../../app/i18n.ts'
import { legible } from '../../app/jamo.ts'
import { keyHint } from '../../keys/bindings.ts'
import CommandButton from '../../widgets/CommandButton.vue'
import MatchChip from './MatchChip.vue'
import { FEATURE_NAMES, formatCost } from './names.ts'
import { recordingOf } from './recorded-unit.ts'
import { selection } from './settings.ts'

const ACTIONS: [CommandId, Message, Component][] = [
  ['unit.around', 'In the speech', Play],
  ['unit.recorded', 'In its recording', Mic],
  ['mend.pin', 'Pin', Pin],
  ['mend.start', 'Edit its start', ArrowLeftToLine],
  ['mend.end', 'Edit its end', ArrowRightToLine],
  ['mend.ban', 'Ban', Ban],
]

const { unit, next } = defineProps<{ unit: SpokenUnit; next: SpokenUnit | undefined }>()

const recording = computed(() => recordingOf(unit))
const joins = computed(() => [
  { title: t('Join before'), join: unit.join },
  { title: t('Join after'), join: next?.join },
])
const fullCost = computed(() =>
  Math.max(Math.min(selection.value.joinThreshold, 5), ...joins.value.map(({ join }) => join?.cost ?? 0)),
)
const colourOf = (at: number) => `var(--${['level-3', 'level-2', 'hand', 'level-1'][at]})`
</script>

<template>
  <section class="card fill column" :aria-label="t('Selected unit')">
    <div role="status" :aria-label="t('Selected unit')">
      <div class="row">
        <h2 translate="no">{{ legible(unit.phone) }}</h2>
        <span class="clip" translate="no">{{ legible(unit.name) }}</span>
        <MatchChip :match="unit.match" />
        <span v-if="unit.name !== unit.wanted" class="muted clip">{{
          t('in place of {name}', { name: legible(unit.wanted) })
        }}</span>
      </div>
      <p class="clip" :title="recording?.text">
        {{ t('{stem} at {seconds} s', { stem: unit.stem, seconds: unit.recordedStart.toFixed(2) }) }}
        <span class="muted">{{
          recording ? recording.text : t('This recording is not in the project.')
        }}</span>
      </p>
    </div>
    <div class="actions">
      <CommandButton
        v-for="[command, name, icon] in ACTIONS"
        :key="command"
        :command="command"
        :icon="icon"
        framed
      >
        {{ t(name) }}<kbd v-if="keyHint(command)" aria-hidden="true">{{ keyHint(command) }}</kbd>
      </CommandButton>
    </div>
    <div class="joins">
      <template v-for="{ title, join } in joins" :key="title">
        <span class="muted">{{ title }}</span>
        <strong class="number" :class="{ over: join?.isOverThreshold }">{{
          formatCost(join?.cost ?? null)
        }}</strong>
        <span v-if="!join" class="muted clip">{{ t('None, as there is a pause') }}</span>
        <span v-else-if="join.isNatural" class="muted clip">{{ t('Neighbours in the recording') }}</span>
        <span v-else class="parts">
          <span
            v-for="(feature, at) in JOIN_FEATURES"
            :key="feature"
            :title="`${t(FEATURE_NAMES[feature])} ${formatCost(join.parts[feature])}`"
            :style="{ width: `${(100 * join.parts[feature]) / fullCost}%`, background: colourOf(at) }"
          />
        </span>
      </template>
      <span class="row legend muted">
        <span v-for="(feature, at) in JOIN_FEATURES" :key="feature"
          ><i :style="{ background: colourOf(at) }" />{{ t(FEATURE_NAMES[feature]) }}</span
        >
      </span>
    </div>
  </section>
</template>

<style scoped>
.card {
  container-type: inline-size;
  gap: 10px;
  padding: 10px 12px;
  overflow-y: auto;
}
h2 {
  font-size: 16px;
}
p .muted {
  margin-left: 6px;
}
.actions {
  display: grid;
  grid-template-columns: repeat(3, auto);
  justify-content: start;
  gap: 6px;
}
.actions .button {
  padding: 0 5px 0 8px;
}
kbd {
  margin-left: auto;
}
@container (width < 420px) {
  kbd {
    display: none;
  }
}
.actions [aria-pressed='true'] {
  border-color: var(--hand);
  background: var(--hand-soft);
}
.joins {
  display: grid;
  grid-template-columns: max-content 36px minmax(0, 360px);
  align-items: center;
  gap: 2px 10px;
}
.over {
  color: var(--bad);
}
.parts {
  display: flex;
  gap: 1px;
  height: 10px;
}
.legend {
  grid-column: 3;
  flex-wrap: wrap;
  gap: 0 10px;
  font-size: 11px;
}
i {
  display: inline-block;
  width: 8px;
  height: 8px;
  margin-right: 4px;
}
</style>
