# A workspace of its own, so that the project's install leaves the registry out.
packages:
  - .
