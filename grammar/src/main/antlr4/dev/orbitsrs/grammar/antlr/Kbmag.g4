// The part of GAP's syntax in which kbmag writes its records.
grammar Kbmag;

file   : (NAME ASSIGN)? body=record SEMICOLON* EOF ;
record : REC LPAREN (fields+=field (COMMA (fields+=field)?)*)? RPAREN ;
field  : name=NAME ASSIGN content=value ;
value  : STRING | INTEGER | record | items=list | product=word ;
list   : LBRACKET slots+=slot (COMMA slots+=slot)* RBRACKET ;
slot   : content=value? ; // a list may have holes
word   : factor (STAR factor)* ;
factor : (NAME | LPAREN word RPAREN) (CARET INTEGER)? ;

REC       : 'rec' ;
ASSIGN    : ':=' ;
LPAREN    : '(' ;
RPAREN    : ')' ;
LBRACKET  : '[' ;
RBRACKET  : ']' ;
COMMA     : ',' ;
SEMICOLON : ';' ;
STAR      : '*' ;
CARET     : '^' ;
INTEGER   : '-'? [0-9]+ ;
NAME      : [0-9]* [a-zA-Z_] [a-zA-Z_0-9.]* ;
STRING    : '"' ~["\n]* '"' ;
COMMENT   : '#' ~'\n'* ;
SPACE     : ([ \n] | '\\\n')+ -> skip ;
STRAY     : . ;
