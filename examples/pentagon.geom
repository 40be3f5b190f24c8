: rem A regular pentagon and its star, by the method in Ptolemy's Almagest.

  porism run pentagon.geom --check "again == A" --show "dist(A, C) / dist(A, B)" ;

: drop     > _ ;
: drop2    > _ > _ ;
: segment  > b > a  a a b - ;
: apexes   > b > a  a b @ drop2  b a @ ;
: midpoint > b > a  a b apexes / drop2  a b / drop ;

: rem The point as far beyond b as a is before it. ;
: beyond   > b > a  a b @ drop2  a b / drop ;

: rem The point p after a quarter turn anticlockwise about c. ;
: quarter  > p > c  p c beyond p apexes > h drop  p c @ drop2  h c / drop ;

> U > O
O U quarter > A
O U midpoint > M

: rem Swing A about M, down to the diameter. It lands at G, and AG is as long
  as a side of the pentagon. ;
A M @ drop2  U O / drop > G

: rem Set the compass from q to p, and step on from q round the circle. ;
: step     > q > p  p q @ drop2  U O @ drop ;

G A step > B
A B step > C
B C step > D
C D step > E
D E step > again

O U O -
A B segment  B C segment  C D segment  D E segment  E A segment
A C segment  C E segment  E B segment  B D segment  D A segment
