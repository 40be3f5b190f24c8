: rem The regular 17-gon. Gauss proved in 1796 that it can be constructed, and
  this way of doing it is Richmond's, from 1893.

  porism run heptadecagon.geom --check "angle(A, O, P1) == 360/17" ;

: drop     > _ ;
: drop2    > _ > _ ;
: apexes   > b > a  a b @ drop2  b a @ ;
: midpoint > b > a  a b apexes / drop2  a b / drop ;
: beyond   > b > a  a b @ drop2  a b / drop ;

: rem The point p after a quarter turn anticlockwise about c. ;
: quarter  > p > c  p c beyond p apexes > h drop  p c @ drop2  h c / drop ;

: rem A point on the line that halves the angle at b between a and c. ;
: halve    > c > b > a  a b @ drop2  c b / > d drop  a d midpoint ;

: rem Where the line from I to p crosses the upright diameter. ;
: land     > p  I p / drop2  O A / drop ;

> U > O
O U quarter > A

: rem I is a quarter of the way along a radius. The angle OIE is a quarter of
  the angle OIA, and the angle EIF is half a right angle. ;
O  O U midpoint  midpoint > I
O I  O I A halve  halve land > E
E I  I E quarter  halve land > F

: rem The circle on the diameter AF cuts the radius OU at K, and the circle
  about E through K cuts OA at N. ;
A F midpoint > M
A M @ drop2  U O / > K drop
K E @ drop2  O A / drop > N

: rem Level with N lies the third corner from A. ;
N A quarter > L
U O @ drop2  L N / > P3 drop

: rem From two points of the circle, the second of them and the one after. ;
: step     > q > p  q  p q @ drop2  U O @ drop ;

: rem Six strides of three corners make eighteen, which is once round and one. ;
A P3 step step step step step > P1 drop

: rem Nil if a and b are the same point, since circles of no size never meet. ;
: differ   apexes drop ;

: rem Join p to q and stride on, until a stride ends at A. A word loops by
  calling itself. This would never end if the polygon did not close exactly. ;
: round    > q > p  p p q -  q A differ [ p q step round ] ;

A P1 round

: rem Strides of six corners draw a star inside it. ;
A P3 step > P6 drop
A P6 round
