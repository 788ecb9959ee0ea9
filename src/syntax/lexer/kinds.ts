/**
 * A token's kind is one Latin-1 character, so that a file's kinds form a string for the grammar to parse and for
 * patterns to search. One-character punctuation stands for itself.
 *
 *     n  name       ¶  line ends and comments    P  pub          s  struct
 *     b  bool       §  ---                       I  import       e  enum
 *     '  string     »  ->                        T  type         u  union
 *     0  integer    ~  =>                        C  const        w  switch
 *     f  float      ¦  ::                        N  interface    ¬  ! ++ --
 *     x  invalid    ¨  ..                        D  def          ±  other binary operators
 *     Z  the end
 *
 * A keyword has its own kind only where it can be one. Anywhere else it is a name, to be reported as such.
 */
export type Kind = string;

// Sets of kinds, for `Tokens.is`.

export const ENTITY_KEYWORD = 'TCND';
export const DECLARATION_KEYWORD = `PI${ENTITY_KEYWORD}`;
export const DECLARATION_KEYWORD_OR_END = `${DECLARATION_KEYWORD}Z`;
export const TYPE_KEYWORD = 'seu';
/** The keywords that a `{` must follow. */
export const BLOCK_KEYWORD = `${TYPE_KEYWORD}w`;
/** A name, or a word that is a keyword only in some releases. */
export const NAME_IN_SOME_RELEASE = 'neuw';
export const END_OF_LINE = '¶Z';
export const NUMBER = '0f';
export const ARITHMETIC_OPERATOR = '±*/-';
export const BINARY_OPERATOR = `${ARITHMETIC_OPERATOR}<>|`;
/** What starts an address, a literal or a constant's name. */
export const SENDER_START = `nb${NUMBER}':$`;
