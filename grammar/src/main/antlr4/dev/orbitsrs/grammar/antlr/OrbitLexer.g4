// The tokens of Orbit's language. FoldedText has already turned every kind of space, line end and
// double quote into its ASCII form.
lexer grammar OrbitLexer;

// Any text may be letters, so these are lexed as TEXT and take their type from where they stand.
// A keyword is spelt as its name in lower case. Keywords relies on the order of the groups.
tokens {
  ALPHABET, RULE, BOUNDARY, MAXLENGTH, SYSTEM, WORD,

  COUNT, EQUIV, PARTITION, OVERLAP, COMPARE, LEAST, LIST, SAMPLE, PROBABILITY, PROFILE, MINIMIZE,
  CLASSES, ENTROPY, GAP, OBSERVE,

  FOR, PERIODIC, OPEN, FORWARD, IN, WHERE, OF, SEED, BY, ON, LAPLACIAN, USING, EXPECT, WITHIN,
  NOT, AND, OR, CONTAINS, STARTS, ENDS, AT, ONLY, HAS, LENGTH, DISTINCT, PALINDROME, MATCHES,

  LABEL, WORD_NAME, SYSTEM_NAME, METHOD, SETTING, CONSTANT, WHOLE, NUMBER, PERCENTAGE, PERCENT,
  REGEX
}

NEWLINE : '\n' ;
SPACE   : ' '+ -> skip ;
COMMENT : ('#' | '//') ~'\n'* ;

EQUALS    : '=' ;
BOTH_WAYS : '<->' | '\u2248' | '\u2194' ;
DIRECTED  : TO '='? ;
AT_START  : '|' TO ;
AT_END    : TO '|' ;
fragment TO : '->' | '\u2192' ;

LESS     : '<' ;
AT_MOST  : '<=' ;
UNEQUAL  : '!=' ;
AT_LEAST : '>=' ;
GREATER  : '>' ;

LPAREN    : '(' ;
RPAREN    : ')' ;
LBRACE    : '{' ;
RBRACE    : '}' ;
COMMA     : ',' ;
COLON     : ':' ;
SEMICOLON : ';' ;
SLASH     : '/' ;

POWER    : '^' ' '* DIGITS ;
POSITION : '[' ' '* (DIGITS | VARIABLE (' '* [+\-] ' '* DIGITS)?) ' '* ']' ;
fragment DIGITS   : [0-9]+ ;
fragment VARIABLE : [a-zA-Z_] [a-zA-Z_0-9']* ;

// There are no escapes, so that "/\" is two letters. The last two forms spell a double quote.
QUOTED     : '"' ~["\n]* '"' | '"""' | '"\\""' ;
OPEN_QUOTE : '"' ~["\n]* ;

// '-' and '!' come singly, since they may start '->' or '!='. Scanner joins the pieces.
TEXT : ~[\u0000- #=()[\]{}^,;:"<>|/!\-\u007F\u2248\u2192\u2194]+ | '-' | '!' ;

STRAY : . ;

// Scanner enters this mode after 'matches', if a slash follows.
mode PATTERN;

PATTERN_SPACE : ' '+ -> skip ;
PATTERN_REGEX : '/' (~[/\\\n] | '\\' ~'\n')+ '/' -> type(REGEX), mode(DEFAULT_MODE) ;
OPEN_REGEX    : '/' (~[/\\\n] | '\\' ~'\n')* -> mode(DEFAULT_MODE) ;

// Scanner enters this mode after 'observe'. Signs and digits are arithmetic here, not letters.
mode OBSERVABLE;

PLUS  : '+' ;
MINUS : '-' | '\u2212' ;
TIMES : '*' ;
PAULI : [XYZ] ;
BAR   : '|' -> mode(KET_BRA) ;
OBSERVABLE_NUMBER
  : (DIGITS ('.' DIGITS?)? | '.' DIGITS) ([eE] [+\-]? DIGITS)? -> type(NUMBER)
  ;
OBSERVABLE_POSITION  : POSITION -> type(POSITION) ;
OBSERVABLE_LAPLACIAN : 'laplacian' -> type(LAPLACIAN) ;
OBSERVABLE_ON        : 'on' -> type(ON), mode(DEFAULT_MODE) ;
OBSERVABLE_TEXT      : [a-zA-Z_]+ -> type(TEXT) ;
OBSERVABLE_SPACE     : ' '+ -> skip ;
OBSERVABLE_COMMENT   : COMMENT -> type(COMMENT) ;
OBSERVABLE_NEWLINE   : '\n' -> type(NEWLINE), mode(DEFAULT_MODE) ;
OBSERVABLE_SEMICOLON : ';' -> type(SEMICOLON), mode(DEFAULT_MODE) ;
OBSERVABLE_STRAY     : . -> type(STRAY), mode(DEFAULT_MODE) ;

// There are no arrows here, so that |-><+| is a ket and a bra.
mode KET_BRA;

KET_BRA_BAR     : '|' -> type(BAR), mode(OBSERVABLE) ;
TURN            : '>' ' '* '<' ;
KET_BRA_LPAREN  : '(' -> type(LPAREN) ;
KET_BRA_RPAREN  : ')' -> type(RPAREN) ;
KET_BRA_POWER   : POWER -> type(POWER) ;
KET_BRA_QUOTED  : QUOTED -> type(QUOTED) ;
KET_BRA_TEXT    : TEXT -> type(TEXT) ;
KET_BRA_SPACE   : ' '+ -> skip ;
KET_BRA_NEWLINE : '\n' -> type(NEWLINE), mode(DEFAULT_MODE) ;
KET_BRA_END     : ';' -> type(SEMICOLON), mode(DEFAULT_MODE) ;
KET_BRA_STRAY   : . -> type(STRAY), mode(DEFAULT_MODE) ;
