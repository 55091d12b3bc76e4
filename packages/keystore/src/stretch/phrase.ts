export { mnemonicToSeedSync as stretchPhrase } from '@scure/bip39'
