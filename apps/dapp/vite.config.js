export default {
  // 'use client' is for server components, and means nothing in a page that has none.
  build: { rolldownOptions: { checks: { moduleLevelDirective: false } } },
}
