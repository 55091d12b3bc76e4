import type { Abi, ParseAbi } from 'abitype'

// abitype reads signatures in one spelling. These types bring a declaration that was pasted from
// Solidity to that spelling. What they cannot vouch for makes the result a plain `Abi`.

type Space = ' ' | '\n' | '\r' | '\t'

/** Signs that a text needs more than abitype. Without any, it is passed on as it is. */
type Pasted =
  | `${Space | 'enum ' | 'type ' | 'fallback(b'}${string}`
  | `${string}${';' | Space}`
  | `${string}${' virtual' | ' override' | 'address payable' | '\n' | '/' | '.'}${string}`
  | `${string}${'function(' | 'function (' | '[0x' | '*' | '+' | '-'}${string}`

/** Comments, several declarations in one text, function types, and lengths that are worked out. */
type Unread =
  | `${string}${'/' | 'function(' | 'function (' | '[0x' | '*' | '+' | '-'}${string}`
  | `${'function' | 'event' | 'error' | 'type'}${string};${string}`
  | `${'struct' | 'enum'}${string}} ${string}`

type Replace<
  Text,
  From extends string,
  To extends string,
> = Text extends `${infer A}${From}${infer B}` ? Replace<`${A}${To}${B}`, From, To> : Text

type Trim<Text> = Text extends ` ${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest}${' ' | ';'}`
    ? Text extends `${infer Start};`
      ? Trim<Start>
      : Trim<Rest>
    : Text

type OneLine<Text> = Replace<Replace<Replace<Text, '\r', ' '>, '\n', ' '>, '\t', ' '>
type Spaced<Text> = Trim<Replace<Replace<Replace<OneLine<Text>, '  ', ' '>, '( ', '('>, ' )', ')'>>

/** Without `virtual` and `override`, which are reserved words and so never names. */
type Unmodified<Text> = Text extends `${infer A} override${'(' | ' ('}${string})${infer B}`
  ? Text extends `${infer Start} override(${string})${infer End}`
    ? Unmodified<`${Start}${End}`>
    : Unmodified<`${A}${B}`>
  : Trim<Replace<Replace<`${Text & string} `, ' virtual ', ' '>, ' override ', ' '>>

/** `address payable` as `address`, but not where a name begins so, as `payableTo` does. */
type Unpayable<Text> = Text extends `${infer Before}address payable${infer After}`
  ? After extends `${' ' | ',' | ')' | '[' | ';'}${string}` | ''
    ? `${Before}address${Unpayable<After>}`
    : `${Before}address payable${Unpayable<After>}`
  : Text & string

type Tidy<Text> =
  Unpayable<Unmodified<Spaced<Text>>> extends infer Line
    ? Line extends Unread
      ? 'unread'
      : Line extends `fallback(${string})${infer Rest}`
        ? `fallback() external${Rest extends `${string} payable${string}` ? ' payable' : ''}`
        : Line
    : never

type AliasOf<Line> = Line extends `enum ${infer Name}{${string}`
  ? [Trim<Name>, 'uint8']
  : Line extends `type ${infer Name} is ${infer Type}`
    ? [Name, Type extends 'uint' | 'int' ? `${Type}256` : Type]
    : never

/** The lines that abitype reads, and the enums and value types among the rest. */
type Sort<Texts, Lines extends unknown[] = [], Aliases = never> = Texts extends readonly [
  infer Text,
  ...infer Rest,
]
  ? (Text extends Pasted ? Tidy<Text> : Text) extends infer Line
    ? Line extends `${'enum' | 'type'} ${string}`
      ? Sort<Rest, Lines, Aliases | AliasOf<Line>>
      : Sort<Rest, [...Lines, Line], Aliases>
    : never
  : [Lines, Aliases]

type Aliased<Type, Aliases> = Type extends `${infer Base}[${infer Rest}`
  ? `${Aliased<Base, Aliases> & string}[${Rest}`
  : [Extract<Aliases, [Type, string]>] extends [never]
    ? Type
    : Extract<Aliases, [Type, string]>[1]

/** A list of items or parameters, with each enum and value type as the type that codes it. */
type WithAliases<List, Aliases> = {
  readonly [I in keyof List]: {
    readonly [Key in keyof List[I]]: Key extends 'type'
      ? Aliased<List[I][Key], Aliases>
      : Key extends 'inputs' | 'outputs' | 'components'
        ? WithAliases<List[I][Key], Aliases>
        : List[I][Key]
  }
}

/** The items that `Texts` declare, or `never` if the compiler cannot tell. */
export type ParseDeclarations<Texts extends readonly string[]> = [
  Extract<Texts[number], Pasted>,
] extends [never]
  ? ParseAbi<Texts>
  : number extends Texts['length']
    ? Abi
    : Sort<Texts> extends [infer Lines extends string[], infer Aliases]
      ? [Aliases] extends [never]
        ? ParseAbi<Lines>
        : WithAliases<ParseAbi<Lines>, Aliases>
      : never
