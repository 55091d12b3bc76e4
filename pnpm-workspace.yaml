packages:
  - packages/*
  - apps/*
  - tooling/*
  - "!tooling/manual"

verifyDepsBeforeRun: install

# Their binaries ship inside the packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - "@foundry-rs/anvil"
  - "@foundry-rs/cast"
  - esbuild
  - secp256k1

# The tests read only these packages' compiled contracts.
overrides:
  "@account-abstraction/contracts>@openzeppelin/contracts": "-"
  "@account-abstraction/contracts>@uniswap/v3-periphery": "-"
  "@ensdomains/ens>bluebird": "-"
  "@ensdomains/ens>eth-ens-namehash": "-"
  "@ensdomains/ens>solc": "-"
  "@ensdomains/ens>testrpc": "-"

catalog:
  "@noble/ciphers": ^2.5.0
  "@noble/curves": ^2.5.1
  "@noble/hashes": ^2.5.1
  "@safe-global/safe-smart-account": 1.5.0
  "@tanstack/react-query": ^5.108.9
  "@types/react": ^19.3.4
  "@types/react-dom": ^19.3.0
  "@types/ws": ^8.18.1
  abitype: ^1.3.0
  esbuild: ^0.28.2
  ethers: ^6.17.0
  fast-check: ^4.11.1
  ox: ^1.8.3
  react: ^19.3.1
  react-dom: ^19.3.1
  viem: ^2.58.13
  vite: ^8.4.4
  ws: ^8.23.4
