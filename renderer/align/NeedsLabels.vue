<script setup lang="ts">
import { WandSparkles } from 'lucide-vue-next'
import { t } from '../app/i18n.ts'
import CommandButton from '../widgets/CommandButton.vue'
import EmptyState from '../widgets/EmptyState.vue'
</script>

<template>
  <EmptyState :icon="WandSparkles" :title="t('The recordings have no labels yet')">
    {{ t('This step needs phone labels. Madi makes them from transcripts, or from lists of phones.') }}
    <template #actions>
      <CommandButton command="align.corpus" framed class="primary">{{
        t('Align the corpus…')
      }}</CommandButton>
    </template>
  </EmptyState>
</template>
