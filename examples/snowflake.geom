: rem Koch's snowflake, by recursion. Each side grows a spike on its middle
  third, and so does each side of the result.

  porism run snowflake.geom --check "regular(A, B, C)" ;

: drop     > _ ;
: drop2    > _ > _ ;
: apexes   > b > a  a b @ drop2  b a @ ;
: midpoint > b > a  a b apexes / drop2  a b / drop ;
: differ   apexes drop ;

: rem The point a third of the way from a to b. ;
: third    > b > a  a b apexes > right > left
           a left midpoint right / drop2  a b / drop ;

> B > A
A B apexes drop > C

: rem The depth is told by a hand that goes round A, a sixth of a turn for each
  level, from B to the far side. A word starts with its caller's names and
  changes only its own, so the hand springs back whenever a call returns. ;
B > hand
B A @ drop2  B A / drop > far

: side     > b > a
           hand far differ
           [ A hand apexes drop > hand
             a b third > p
             b a third > q
             p q apexes drop > tip
             a p side  p tip side  tip q side  q b side
           | a a b - ] ;

A C side  C B side  B A side
