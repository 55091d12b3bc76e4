export default {
  networks: {
    node: { type: 'edr-simulated', ...JSON.parse(process.env.NETWORK_SETTINGS ?? '{}') },
  },
  paths: { cache: 'artifacts/cache' },
}
