<script setup lang="ts">
import { CircleCheck, TriangleAlert } from 'lucide-vue-next'
import { computed, onMounted, useTemplateRef } from 'vue'
import { diphoneKey, UNSPELLABLE_REASONS } from '../../common/catalogue.ts'
import { t } from '../app/i18n.ts'
import { fromServer } from '../app/server-text.ts'
import LiveField from '../lexicon/LiveField.vue'
import SyllableStrip from '../lexicon/SyllableStrip.vue'
import { usePromptDraft } from './prompt-draft.ts'

const { isNew, typed, tried, refusal, entry, isListed, canSave, save, remove } = usePromptDraft()
const diphone = computed(() => diphoneKey(typed))
const form = useTemplateRef('form')

onMounted(() => form.value!.querySelector('input')!.focus())
</script>

<template>
  <form ref="form" class="column" @submit.prevent="save">
    <div v-if="isNew" class="row">
      <label class="column fill"
        >{{ t('Left phone') }}<LiveField v-model="typed.left" placeholder="_"
      /></label>
      <label class="column fill"
        >{{ t('Right phone') }}<LiveField v-model="typed.right" placeholder="r"
      /></label>
    </div>
    <h2 v-else translate="no">{{ diphone }}</h2>
    <label class="column"
      >{{ t('What to read') }}<LiveField v-model="typed.prompt" class="prompt" lang="ko"
    /></label>
    <SyllableStrip v-if="tried" :syllables="tried.syllables" />
    <div class="column verdict" aria-live="polite">
      <p v-if="refusal" class="bad">{{ fromServer(refusal) }}</p>
      <p v-else-if="!tried && isNew" class="muted">{{ t('Give two symbols of kr1. A pause is _.') }}</p>
      <p v-else-if="tried?.hasDiphone" class="row good">
        <CircleCheck :size="15" />{{ t('It is said with {diphone}.', { diphone }) }}
      </p>
      <template v-else-if="tried">
        <p v-if="typed.prompt" class="row bad">
          <TriangleAlert :size="15" />{{ t('It is said without {diphone}.', { diphone }) }}
        </p>
        <p v-if="tried.unspellable">
          {{ t('No spelling gives this diphone.') }} {{ t(UNSPELLABLE_REASONS[tried.unspellable]) }}
        </p>
      </template>
      <p v-if="isNew && isListed" class="muted">{{ t('The catalogue has this diphone already.') }}</p>
    </div>
    <div class="row actions">
      <button class="button primary" :disabled="!canSave">
        {{ isListed ? t('Store the prompt') : t('Add to the catalogue') }}
      </button>
      <button v-if="isListed" type="button" class="button" @click="remove">{{ t('Take out') }}</button>
      <button
        v-if="entry?.defaultPrompt && entry.defaultPrompt !== typed.prompt"
        type="button"
        class="button"
        @click="((typed.prompt = entry.defaultPrompt), save())"
      >
        {{ t('Back to {prompt}', { prompt: entry.defaultPrompt }) }}
      </button>
    </div>
  </form>
</template>

<style scoped>
form {
  flex: none;
  gap: 10px;
  padding: 12px;
}
label,
.verdict {
  gap: 4px;
}
h2 {
  font-size: 18px;
  word-spacing: 0.2em;
}
input {
  min-width: 0;
}
.prompt {
  height: 36px;
  font-size: 18px;
}
.good {
  color: var(--good);
}
.bad {
  color: var(--bad);
}
.actions {
  flex-wrap: wrap;
}
</style>
