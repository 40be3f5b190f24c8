: rem Euclid's first proposition - an equilateral triangle on a given side.
  Start here. This is a comment, which in Geom is a word that nobody calls.

  porism run equilateral-triangle.geom --check "regular(A, B, C)" ;

: rem The stack starts with two points, and > takes the top one and names it. ;
> B > A

: rem @ makes the circle through one point about another, and pushes the two
  points where it meets the curve before it. The first circle has nothing to
  meet, so it pushes two nils. Naming a value _ is the way to discard it. ;
A B @ > _ > _

: rem The second circle meets the first above the side, then below it. ;
B A @ > _ > C

: rem Nothing shows until - draws it. Centre, point, centre is a circle. ;
A B A -
B A B -

: rem Start, start, end is a segment. ;
A A B -
B B C -
C C A -

: rem One point three times is a dot. ;
A A A -
B B B -
C C C -
