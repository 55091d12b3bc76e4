export default {
  build: {
    rolldownOptions: {
      // 'use client' is for server components, and means nothing in a page that has none.
      checks: { moduleLevelDirective: false },
      output: {
        codeSplitting: { groups: [{ name: 'react', test: /node_modules.(react|@tanstack)/ }] },
      },
    },
  },
}
