// The syntax of TA. docs/language.md gives its meaning; `go generate ./parser` rebuilds the parser.
//
// One token of lookahead decides nearly everything here, which lets ANTLR emit plain
// switches in place of adaptive prediction. For that reason a run of binary operators is
// one flat rule. parser/expression.go groups it, by these levels from tightest to loosest:
//
//     * / %     + -     << >> <<< >>>     < <= > >=     == !=     &     ^     |     &&     ||
grammar TA;

program: (include | define | function | declaration ';' | ';')* EOF;

// The value of a -D flag.
override: expression EOF;

include: 'include' path=STRING ';';

define: 'define' name expression ';';

function: typeName name '(' ('void' | parameter (',' parameter)*)? ')' block;

parameter: typeName name dimension*;

declaration: attributes+=(IN | OUT | MEM)* typeName declarator (',' declarator)*;

declarator: name dimension* ('=' initializer)?;

dimension: '[' expression ']';

initializer: expression | '{' (initializer (',' initializer)* ','?)? '}';

typeName: 'bit' | 'int' | 'bool' | 'void';

block: '{' statement* '}';

statement
    : block
    | ifStatement
    | forLoop
    | whileLoop
    | doLoop
    | jump
    | declaration ';'
    | expression ';'
    | ';'
    ;

ifStatement: 'if' '(' expression ')' then=statement ('else' otherwise=statement)?;

forLoop: 'for' '(' (declaration | first=expressionList)? ';' expression? ';' next=expressionList? ')' statement;

whileLoop: 'while' '(' expression ')' statement;

doLoop: 'do' statement 'while' '(' expression ')' ';';

jump: ('break' | 'continue' | 'return' expression?) ';';

expressionList: expression (',' expression)*;

expression
    : operand
      ( operators+=( '*' | '/' | '%' | '+' | '-' | '<<' | '>>' | '<<<' | '>>>' | '<' | '<=' | '>' | '>='
                   | '==' | '!=' | '&' | '^' | '|' | '&&' | '||' )
        operand
      )*
      ( question='?' then=expression ':' otherwise=expression
      | assign=( '=' | '*=' | '/=' | '%=' | '+=' | '-=' | '<<=' | '>>=' | '<<<=' | '>>>=' | '&=' | '^=' | '|=' )
        value=expression
      )?
    ;

operand
    : prefixes+=('!' | '~' | '-' | '+' | '++' | '--')*
      ( number=NUMBER
      | word=(IDENTIFIER | 'include') (call='(' expressionList? ')')?
      | '(' inner=expression ')'
      )
      subscript*
      postfix=('++' | '--')?
    ;

subscript: '[' low=expression (':' high=expression)? ']';

// Only the top level needs `include` as a keyword, so it stays free as a name.
name: IDENTIFIER | 'include';

IN: '_in' | '__in';
OUT: '_out' | '__out';
MEM: '_mem' | '__mem';

IDENTIFIER: [A-Za-z_] [A-Za-z0-9_]*;

// Wider than the valid numbers, so that `0x` or `12ab` is one token with one clear error.
NUMBER: [0-9] [A-Za-z0-9_.]*;

STRING: '"' ~["\n]* '"';

SPACE: [ \t\r\n\f\u000B\u00A0\u202F\uFEFF]+ -> skip;
LINE_COMMENT: '//' ~[\n]* -> skip;
BLOCK_COMMENT: '/*' (~'*' | '*'+ ~[*/])* '*'+ '/' -> skip;

// These two never parse. They are tokens so that the parser words their errors.
UNCLOSED_COMMENT: '/*';
STRAY: .;
