module.exports = {
  networks: { hardhat: JSON.parse(process.env.NETWORK_SETTINGS ?? '{}') },
  paths: { cache: 'artifacts/cache' },
}
