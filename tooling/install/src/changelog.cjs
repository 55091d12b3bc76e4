// How changesets words a changelog: each summary as it was written, without a commit's hash.
module.exports = {
  /** @param {{ summary: string }} changeset */
  getReleaseLine: async ({ summary }) => `- ${summary.trim().replace(/\n(?=.)/g, '\n  ')}`,
  // The manifest has the ranges, and a new range tells a user nothing.
  getDependencyReleaseLine: async () => '',
}
