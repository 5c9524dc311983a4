<script setup lang="ts">
import { Speech } from 'lucide-vue-next'
import { t } from '../app/i18n.ts'
import EmptyState from '../widgets/EmptyState.vue'
</script>

<template>
  <EmptyState :icon="Speech" :title="t('Speak')" />
</template>
