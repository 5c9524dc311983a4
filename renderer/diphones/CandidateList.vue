<script setup lang="ts">
import { Check, Link2, Pencil, Play } from 'lucide-vue-next'
import { computed } from 'vue'
import type { DiphoneInstance } from '../../common/api/diphones.ts'
import { t } from '../app/i18n.ts'
import StatusMark from '../widgets/StatusMark.vue'
import VirtualList from '../widgets/VirtualList.vue'
import CandidateWave from './CandidateWave.vue'
import { useDiphones } from './diphones.ts'
import { pairName, PARTS } from './wording.ts'

const ROW_PX = 108

const diphones = useDiphones()
const viewedIndex = computed(() => diphones.instances.findIndex((instance) => instance === diphones.viewed))
const points = (share: number) => Math.round(100 * share)

function noteOn({ drawback, isPrompted }: DiphoneInstance): string {
  if (drawback === 'noRecording') return t('no recording')
  if (drawback === 'unusable') return t('too short, too long or at the edge')
  return isPrompted ? t('recorded for it') : ''
}

const actionsOn = (instance: DiphoneInstance) => [
  { icon: Play, title: t('Hear it'), run: () => diphones.hear(instance) },
  { icon: Link2, title: t('Hear it joined to its neighbours'), run: () => diphones.hearJoined(instance) },
  { icon: Pencil, title: t('Open it in the editor'), run: () => diphones.show('editor', instance) },
  {
    icon: Check,
    title: t('Confirm this one'),
    isOn: instance.chosenByHand,
    run: () => diphones.choose(instance.chosenByHand ? null : instance),
  },
]
</script>

<template>
  <VirtualList
    v-slot="{ item, index }"
    :items="diphones.instances"
    :current-index="viewedIndex"
    :row-px="ROW_PX"
    :label="t('Instances')"
  >
    <div class="candidate" :aria-current="item === diphones.viewed">
      <div class="row head">
        <b class="clip" :title="item.stem">{{ item.stem }}</b>
        <StatusMark v-if="item.status === 'done'" status="done" />
        <span v-if="index === 0 && item.drawback !== 'noRecording'" class="used">{{ t('used') }}</span>
        <span class="fill clip muted" :title="noteOn(item)">{{ noteOn(item) }}</span>
        <button
          v-for="{ icon, title, isOn, run } in actionsOn(item)"
          :key="title"
          class="tool"
          :title="title"
          :aria-label="title"
          :aria-pressed="isOn"
          @mousedown.prevent
          @click="run"
        >
          <component :is="icon" :size="14" />
        </button>
      </div>
      <CandidateWave :instance="item" class="wave" @mousedown.prevent @click="diphones.hear(item)" />
      <dl v-if="item.fitness">
        <div class="overall">
          <dt>{{ t('Fitness') }}</dt>
          <dd class="number">{{ points(item.fitness.overall) }}</dd>
        </div>
        <div v-for="({ title, hint }, part) in PARTS" :key="part" :title="t(hint)">
          <dt>{{ t(title) }}</dt>
          <dd class="number part" :style="{ '--share': `${points(item.fitness[part])}%` }">
            {{ points(item.fitness[part]) }}
          </dd>
        </div>
      </dl>
      <p v-else class="muted">
        {{ Math.round(item.leftMs) }} + {{ Math.round(item.rightMs) }} ms<br />{{
          t('Not on the short list, so its sound was not judged.')
        }}
      </p>
    </div>
  </VirtualList>
  <p v-if="diphones.joined.length > 0" class="bar foot muted" role="status">
    {{ t('Joined: {names}', { names: diphones.joined.map(pairName).join(', ') }) }}
  </p>
</template>

<style scoped>
.candidate {
  display: grid;
  grid-template: 30px minmax(0, 1fr) / minmax(0, 1fr) 130px;
  gap: 0 10px;
  height: var(--row);
  padding: 2px 6px 6px 12px;
  border-bottom: 1px solid var(--line);
}
.candidate[aria-current='true'] {
  box-shadow: inset 3px 0 var(--accent);
}
.head {
  grid-column: 1 / -1;
  gap: 4px;
}
.head .muted {
  font-size: 12px;
}
.used {
  flex: none;
  padding: 0 6px;
  border-radius: 4px;
  background: var(--accent);
  color: var(--paper);
  font-size: 11px;
  font-weight: 600;
}
.wave {
  width: 100%;
  height: 100%;
  cursor: pointer;
}
dl,
.candidate p {
  font-size: 11px;
  line-height: 13.5px;
}
dl div {
  display: grid;
  grid-template-columns: 58px 1fr;
}
.overall {
  font-weight: 700;
}
dd {
  padding-right: 2px;
  text-align: right;
}
.part {
  margin-top: 1px;
  line-height: 12.5px;
  background: linear-gradient(
    to right,
    color-mix(in srgb, var(--boundary) 30%, transparent) var(--share),
    var(--panel) 0
  );
}
</style>
