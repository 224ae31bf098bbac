// One statement of Orbit's language. StatementSplitter cuts a file into statements first, so an
// error never spreads. StatementParser makes a keyword of TEXT exactly where this grammar expects
// that keyword, which needs every decision to be LL(1).
parser grammar OrbitParser;

options { tokenVocab = OrbitLexer; }

statement  : (alphabet | chain | boundary | maxLength | systemHead | definition | question) EOF ;

alphabet   : ALPHABET letter (COMMA? letter)* ;
letter     : TEXT | QUOTED ;
boundary   : BOUNDARY (PERIODIC | OPEN) ;
maxLength  : MAXLENGTH WHOLE ;
systemHead : SYSTEM (SYSTEM_NAME | QUOTED) LBRACE ;
definition : WORD WORD_NAME EQUALS word ;

// Rules

chain      : RULE? (LABEL COLON)? side (arrow side)+ (FOR condition ((COMMA | AND) condition)*)? ;
arrow      : EQUALS | BOTH_WAYS | DIRECTED | AT_START | AT_END ;
condition  : term (relation term)* ;
term       : (TEXT | QUOTED) TEXT* ; // x, x+1 or x + 1
relation   : LESS | AT_MOST | EQUALS | UNEQUAL | AT_LEAST | GREATER ;

// Words

side       : placed+ ;
placed     : factor POSITION? ;
word       : factor+ ;
factor     : (TEXT | QUOTED | LPAREN word RPAREN) POWER? ;

// Questions

question   : query using? expect? ;

query
  : (COUNT | LEAST | PROBABILITY | PROFILE | GAP) classSet
  | EQUIV word COMMA word inSystem?
  | PARTITION word (COMMA word)* inSystem?
  | (OVERLAP | COMPARE) classSet COMMA classSet
  | LIST WHOLE OF classSet
  | SAMPLE WHOLE OF classSet (SEED WHOLE)?
  | MINIMIZE classSet BY cost (COMMA cost)*
  | CLASSES WHOLE inSystem? (WHERE filter)?
  | ENTROPY classSet (AT WHOLE)?
  | OBSERVE sign? product (sign product)* ON classSet
  ;

classSet   : FORWARD? word inSystem? (WHERE filter)? ;
inSystem   : IN (SYSTEM_NAME | QUOTED) ;
cost       : word COLON NUMBER ;

using      : USING METHOD (LPAREN (setting (COMMA setting?)*)? RPAREN)? ;
setting    : SETTING (EQUALS | COLON)? (NUMBER | CONSTANT) ;
expect     : EXPECT (value (COMMA value)* tolerance?)? ;
value      : word (SLASH WHOLE)? ; // a number is a word until the question says otherwise
tolerance  : WITHIN (NUMBER PERCENT? | PERCENTAGE) ;

// Filters

filter      : conjunction (OR conjunction)* ;
conjunction : negation (AND negation)* ;
negation    : NOT* test ;

test
  : (CONTAINS | STARTS | ENDS | ONLY) word
  | AT WHOLE word
  | HAS relation? WHOLE word
  | LENGTH relation? WHOLE
  | DISTINCT
  | PALINDROME
  | MATCHES REGEX
  | LPAREN filter RPAREN
  ;

// Observables

sign       : (PLUS | MINUS) MINUS? ;
product    : (NUMBER | operator) (TIMES? operator)* ;
operator   : PAULI POSITION | BAR word TURN word BAR POSITION | LAPLACIAN ;
