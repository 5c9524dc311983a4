<script setup lang="ts">
import { computed } from 'vue'
import type { PruningPreview } from '../../common/api/prune.ts'
import {
  AUDIO_RATES,
  describeFormat,
  describeRate,
  ENCODING_NAMES,
  isSameFormat,
} from '../../common/audio-format.ts'
import { formatBytes } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { usePruning } from './pruning.ts'
import SizeBar from './SizeBar.vue'

const { preview } = defineProps<{ preview: PruningPreview }>()

const pruning = usePruning()
const rows = computed(() => Map.groupBy(preview.sizes, ({ encoding }) => encoding))
const mostBytes = computed(() => Math.max(preview.bytesBefore, ...preview.sizes.map(({ bytes }) => bytes)))
</script>

<template>
  <div class="formats" role="radiogroup" :aria-label="t('Audio format')">
    <span />
    <span v-for="rate in AUDIO_RATES" :key="rate" class="heading rate">{{ describeRate(rate) }}</span>
    <template v-for="[encoding, sizes] in rows" :key="encoding">
      <span class="heading">{{ ENCODING_NAMES[encoding] }}</span>
      <label v-for="size in sizes" :key="size.sampleRate" class="row">
        <input
          type="radio"
          name="audio-format"
          :checked="isSameFormat(size, pruning.format)"
          :aria-label="`${describeFormat(size)}: ${formatBytes(size.bytes)}`"
          @change="pruning.format = size"
        />
        <SizeBar :bytes="size.bytes" :most-bytes="mostBytes" />
      </label>
    </template>
  </div>
</template>

<style scoped>
.formats {
  display: grid;
  grid-template-columns: max-content repeat(3, minmax(0, 1fr));
  align-items: center;
  gap: 6px 10px;
}
.rate {
  padding-left: 10px;
}
label {
  gap: 4px;
  padding: 7px 10px;
  border: 1px solid var(--line);
  border-radius: 6px;
  cursor: pointer;
}
label:has(:checked) {
  border-color: var(--accent);
  background: var(--accent-soft);
}
input {
  flex: none;
  margin: 0;
}
</style>
