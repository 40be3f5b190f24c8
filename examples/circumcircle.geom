: rem The circle through the three corners of a triangle (Euclid IV.5).

  porism run circumcircle.geom --check "dist(O, A) == dist(O, C)" ;

: rem Words take their arguments from the stack, the last one first. The names
  that they give them are their own, and vanish when they return. ;
: drop     > _ ;
: drop2    > _ > _ ;
: dot      > p  p p p - ;
: segment  > b > a  a a b - ;

: rem The two points that make an equilateral triangle with a and b. The line
  through them, which / makes, is the perpendicular bisector. ;
: apexes   > b > a  a b @ drop2  b a @ ;
: midpoint > b > a  a b apexes / drop2  a b / drop ;

: rem First a triangle with no two sides alike. C stands over the point Q, a
  quarter of the way from A to B, and is as far from Q as B is. ;
> B > A
A B midpoint > M
A M midpoint > Q
A M apexes > below drop
B Q @ drop2  below Q / drop > C

: rem A point on the bisector of a side is equally far from both of its ends.
  So where two bisectors cross, it is equally far from all three corners. Each
  curve meets only the one before it, so find all four apexes first. ;
A B apexes  B C apexes  / drop2  / drop > O

O A O -
A B segment  B C segment  C A segment

: rem The third bisector goes through O as well. ;
: bisector midpoint > m  m O segment  m dot ;
A B bisector  B C bisector  C A bisector
A dot  B dot  C dot  O dot
