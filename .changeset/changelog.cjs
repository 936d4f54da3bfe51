// A changelog is for users, so it has the words of each changeset and no commit hashes.
module.exports = {
  getReleaseLine: async ({ summary }) => `- ${summary.trim().replaceAll("\n", "\n  ")}`,
  async getDependencyReleaseLine(_changesets, updated) {
    const siblings = updated.map(({ name, newVersion }) => `${name.replace("@biconnect/", "")} ${newVersion}`);
    return siblings.length > 0 ? `- Uses ${siblings.sort().join(", ")}.` : "";
  },
};
