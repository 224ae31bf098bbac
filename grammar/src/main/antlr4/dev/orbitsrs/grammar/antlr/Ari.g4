// One form of the ARI format, over unary symbols.
grammar Ari;

// AriReader gives these types to a form's own brackets and to the name that follows the first.
// So no rule here recurses, and a term may be as deep as a word is long.
tokens { OPEN, CLOSE, FORMAT, FUN, RULE, META_INFO }

form
  : OPEN
    ( FORMAT name=NAME option*
    | FUN name=NAME arity=NAME
    | RULE left=term right=term option*
    | META_INFO (NAME | KEY | STRING | LPAREN | RPAREN | STRAY)*
    )
    CLOSE EOF
  ;

term   : (LPAREN NAME)* NAME RPAREN* ;
option : KEY NAME ;

LPAREN  : '(' ;
RPAREN  : ')' ;
KEY     : ':' PLAIN* ;
STRING  : '"' ~["\n]* '"' ;
NAME    : '|' ~[|\n]+ '|' | PLAIN+ ;
COMMENT : ';' ~'\n'* ;
SPACE   : [ \n]+ -> skip ;
STRAY   : . ;

fragment PLAIN : ~[\u0000- ()|;"] ;
