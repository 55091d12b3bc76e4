// These declarations infer each action's arguments and options from the command's definition.
declare module 'commander' {
  export * from '@commander-js/extra-typings'
}
