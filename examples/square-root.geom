: rem The square root of a length, as Descartes finds it. Lay the length and a
  unit end to end, and draw a semicircle on both. The height of the semicircle
  over the joint is the root. Here the length is 5.

  porism run square-root.geom --show "dist(U, R)" ;

: drop     > _ ;
: drop2    > _ > _ ;
: dot      > p  p p p - ;
: segment  > b > a  a a b - ;
: apexes   > b > a  a b @ drop2  b a @ ;
: midpoint > b > a  a b apexes / drop2  a b / drop ;

: rem Geom has no numbers, so we count by walking along a line. Two neighbours
  on the stack become the next two, and the new one gets a dot. ;
: count    > b > a  a b @ drop2  a b / drop > c  c dot  b c ;

> U > O
O U count > two drop
U two count count count count > N drop

: rem Raise the perpendicular at U, and cut it with the circle on ON. ;
O N midpoint > M
O two apexes > below drop
O M @ drop2  below U / drop > R

: rem Three different points draw an arc - start, centre, end. ;
O M N -
O N segment  U R segment
O dot  U dot  R dot

: rem The angle at R is right, so the two small triangles are similar, and UR
  is to 1 as 5 is to UR. ;
O R segment  R N segment
