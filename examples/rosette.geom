: rem A rosette of twelve circles.

  porism run rosette.geom --check "angle(U, O, V) == 30" ;

: drop     > _ ;
: drop2    > _ > _ ;
: apexes   > b > a  a b @ drop2  b a @ ;
: midpoint > b > a  a b apexes / drop2  a b / drop ;

: rem Nil if a and b are the same point, since circles of no size never meet. ;
: differ   apexes drop ;

> U > O

: rem V is a twelfth of a turn from U, half way to the apex over OU. ;
U  O U apexes drop  midpoint > M
U O @ drop2  M O / > V drop

: rem From two points of the circle, the second of them and the one after. ;
: step     > q > p  q  p q @ drop2  U O @ drop ;

: rem The circle about p through the centre. ;
: petal    > p  p O p - ;

: rem In a conditional, the part before the bar runs for a point and the part
  after it for nil. So this calls itself until it is back at U, and then draws
  the rim, which touches every petal. ;
: petals   > q > p  p petal  q U differ [ p q step petals | rim ] ;
: rim      O U @ drop2  O U / drop > R  O R O - ;

U V petals
