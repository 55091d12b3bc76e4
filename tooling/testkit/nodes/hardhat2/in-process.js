const { join } = require('node:path')

exports.connect = async () => {
  process.env.HARDHAT_CONFIG = join(__dirname, 'hardhat.config.js')
  return { provider: require('hardhat').network.provider, close: async () => {} }
}
