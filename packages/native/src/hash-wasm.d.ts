declare module 'hash-wasm/dist/keccak.umd.min.js' {
  const build: Pick<typeof import('hash-wasm'), 'createKeccak'>
  export default build
}
