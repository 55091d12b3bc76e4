# A workspace of its own, so that the project's install leaves these tools out.
packages:
  - .

# Its binary ships inside the package.
ignoredBuiltDependencies:
  - esbuild
