// The text format of the termination problem database, for strings and for unary terms.
grammar Tpdb;

// TpdbReader gives these types to a section's own brackets and to the name that follows the first.
// So no rule here recurses, and a term may be as deep as a word is long.
tokens { OPEN, CLOSE, STRING_RULES, TERM_RULES }

file       : (OPEN sections+=section CLOSE)* EOF ;

section
  : STRING_RULES (stringRules+=stringRule)? (COMMA (stringRules+=stringRule)?)*
  | TERM_RULES (termRules+=termRule COMMA?)*
  | NAME (NAME | ARROW | COMMA | STRING | LPAREN | RPAREN | STRAY)*
  ;

stringRule : NAME* arrow=ARROW NAME* ;
termRule   : term arrow=ARROW term ;
term       : NAME (LPAREN NAME)* RPAREN* ;

LPAREN : '(' ;
RPAREN : ')' ;
COMMA  : ',' ;
ARROW  : '->' '='? ;
STRING : '"' ~["\n]* '"' ;
NAME   : ~[\u0000- (),"\-]+ | '-' ; // the reader joins the pieces
SPACE  : [ \n]+ -> skip ;
STRAY  : . ;
