// For browsers, where bytes cost more than microseconds. From 2.5 on, noble unrolls Keccak, which
// makes it about four times as fast and 1 kB larger once gzipped.
export { keccak_256 } from 'noble-hashes-compact/sha3.js'
