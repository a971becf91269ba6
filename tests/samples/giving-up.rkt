#lang racket
(define (size value)
  (match value
    ['() 'none]
    [(list n) (=> pass) (+ 1 (if (number? n) n (pass)))]
    [(list _ ...) (=> pass) (if (memq 'stop value) (pass) 'some)]))
(map size '(() (4) (a) (a b)))
(size '(stop))
