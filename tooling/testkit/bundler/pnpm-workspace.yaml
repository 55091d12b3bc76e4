# A workspace of its own, so that the project's install leaves these out.
packages: []
