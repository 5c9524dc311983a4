<script setup lang="ts">
import { computed } from 'vue'
import { phoneItems } from '../../common/annotation.ts'
import { clamp } from '../../common/numbers.ts'
import { findBoundary } from '../../common/review-outcome.ts'
import { samplesToMs } from '../../common/time.ts'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import { fromServer } from '../app/server-text.ts'
import { useEditor } from '../editor/editor.ts'
import { xOf } from '../editor/view.ts'
import { keyHint } from '../keys/bindings.ts'
import CommandButton from '../widgets/CommandButton.vue'
import { formatShift } from './describe.ts'
import { isOpen } from './listing.ts'
import OutcomeMark from './OutcomeMark.vue'
import { useQueue } from './queue.ts'

/** The reasons change sides rather than have less of the lane than this. */
const LEAST_ROOM_SHARE = 0.3
/** Any nearer, the model's line would only hide the boundary. */
const LEAST_SHIFT_MS = 2

const [editor, queue] = [useEditor(), useQueue()]
const entry = computed(() => (queue.current?.utteranceId === editor.shownId ? queue.current : undefined))
/** From the scene, so that it follows a drag. */
const sample = computed(() => {
  const items = phoneItems(editor.scene!)
  return items[findBoundary(items, entry.value!.sample)]?.sample ?? entry.value!.sample
})
const reasons = computed(() => entry.value!.reasons.map(({ text }) => legible(fromServer(text))))
const xWithin = (at: number) => clamp(Math.round(xOf(editor.axis, at)), 0, editor.widthPx)
const besides = (x: number, isLeft: boolean) =>
  isLeft ? { right: `${editor.widthPx - x}px` } : { left: `${x}px` }

// They stand on the side away from the model's place, and keep still while the boundary is moved.
const x = computed(() => xWithin(entry.value!.sample))
const isLeft = computed(() => {
  const share = x.value / editor.widthPx
  if (Math.min(share, 1 - share) < LEAST_ROOM_SHARE) return share > LEAST_ROOM_SHARE
  return (entry.value!.modelSample ?? 0) > entry.value!.sample
})
const model = computed(() => {
  const at = entry.value?.modelSample ?? null
  if (at === null || at < editor.view.startSample || at > editor.view.endSample) return undefined
  const shiftMs = samplesToMs(at - sample.value, editor.scene!.sampleRate)
  return Math.abs(shiftMs) < LEAST_SHIFT_MS ? undefined : { x: xWithin(at), shift: formatShift(shiftMs) }
})
</script>

<template>
  <div class="lane why">
    <div class="gutter">{{ t('Why') }}</div>
    <div class="track" role="status" :aria-label="t('Why the boundary is suspect')">
      <template v-if="entry">
        <div
          class="reasons column"
          :class="{ left: isLeft, settled: !isOpen(entry) }"
          :style="besides(x, isLeft)"
          :title="reasons.join('\n')"
        >
          <div class="lines">
            <p v-for="reason in reasons" :key="reason">{{ reason }}</p>
          </div>
        </div>
        <OutcomeMark
          v-if="!isOpen(entry)"
          class="outcome"
          :outcome="entry.outcome"
          :style="besides(x, !isLeft)"
        />
        <CommandButton
          v-if="model"
          command="review.takeModel"
          class="tag"
          tabindex="-1"
          :style="besides(model.x, !isLeft)"
        >
          {{ t('Model') }} {{ model.shift
          }}<kbd v-if="keyHint('review.takeModel')" aria-hidden="true">{{ keyHint('review.takeModel') }}</kbd>
        </CommandButton>
      </template>
    </div>
  </div>
  <div v-if="model" class="ghost" data-model-place :style="{ translate: `${model.x - 1}px` }" />
</template>

<style scoped>
.why {
  flex: 0 0 56px;
  font-size: 12px;
}
.reasons,
.outcome,
.tag {
  position: absolute;
}
.reasons {
  inset: 0;
  justify-content: center;
  padding: 0 8px;
  border-left: 2px solid var(--suspect);
  margin: 0 -1px;
  line-height: 17px;
}
.reasons.left {
  border-right: 2px solid var(--suspect);
  border-left: 0;
  text-align: right;
}
.lines {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
}
.reasons p:first-child {
  font-weight: 600;
}
.reasons.settled {
  border-color: var(--line-strong);
  color: var(--muted);
}
.outcome {
  top: 4px;
  padding: 0 8px;
  font-weight: 600;
}
.tag {
  bottom: 2px;
  height: 24px;
  color: var(--suspect);
  font-variant-numeric: tabular-nums;
  font-weight: 600;
}
kbd {
  padding: 0 4px;
  color: var(--ink);
}
.ghost {
  position: absolute;
  z-index: 6;
  inset: 52px auto 0 var(--gutter);
  border-left: 2px dashed var(--suspect);
  pointer-events: none;
}
</style>
