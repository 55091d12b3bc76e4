export { scryptAsync as scrypt } from '@noble/hashes/scrypt.js'
