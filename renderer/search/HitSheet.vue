<script setup lang="ts">
import { t } from '../app/i18n.ts'
</script>

<template>
  <section class="fill column" :aria-label="t('Sheet of hits')" />
</template>
