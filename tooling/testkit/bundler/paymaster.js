// Deploys the paymasters, and serves ERC-7677 for them. It takes the URLs of anvil and the bundler.

// prool needs this, which came with Node.js 22.
Promise.withResolvers ??= () => {
  const parts = {}
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }))
  return parts
}

const { paymaster } = await import('@pimlico/mock-paymaster')
const [anvilRpc, altoRpc] = process.argv.slice(2)
await paymaster({ anvilRpc, altoRpc, host: '127.0.0.1', port: 0 }).start()
