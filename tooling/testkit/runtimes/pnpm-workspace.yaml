# A workspace of its own, so that the project's install leaves these out.
packages: []

# Each binary comes in a package for its platform. These scripts would only move it, or download it.
ignoredBuiltDependencies:
  - bun
  - deno
  - workerd
