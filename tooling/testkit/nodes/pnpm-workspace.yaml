# A workspace of its own, so that the project's install leaves these out.
packages:
  - hardhat2
  - hardhat3

# Each of these ships a binary, or falls back on JavaScript.
ignoredBuiltDependencies:
  - "@foundry-rs/forge"
  - bufferutil
  - esbuild
  - keccak
  - utf-8-validate
