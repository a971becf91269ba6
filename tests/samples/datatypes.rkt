#lang eopl
(define-datatype shape shape?
  (dot)
  (tile (side number?))
  (group (members (list-of shape?))))
(define (area figure)
  (cases shape figure
    (dot () 0)
    (tile (side) (* side side))
    (group (members) (apply + (map area members)))))
(eopl:printf "~s~%" (area (group (list (dot) (tile 3) (tile 4)))))
(display (tile 2))
(newline)
(area (tile 'wide))
