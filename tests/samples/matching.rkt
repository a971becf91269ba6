#lang racket
(struct point (x y))
(define (small? n) (< n 10))
(define (describe v)
  (match v
    ['() 'empty]
    [(list x x) (list 'twice x)]
    [(list 'add terms ... last) (list terms last)]
    [`(let ([,names ,inits] ...) ,body) (list names inits body)]
    [(cons (? number? (? small? n)) _) (list 'small n)]
    [(point 0 y) (list 'axis y)]
    [(point x y) #:when (> x y) 'below]
    [(vector a b ...) b]
    [(or 1 2) 'few]
    [(? string? (app string-length n)) n]
    [(hash-table ('k v)) v]
    [(and other (not 7)) (list 'other other)]))
(map describe (list '() '(a a) '(add 1 2 3) '(let ([a 1] [b 2]) a) '(3 4 5) '(30 4 5) (point 0 1) (point 2 1) #(1 2 3) 2 "abc" (hash 'k 8)))
(define/match (power b n) [(_ 0) 1] [(b n) (* b (power b (- n 1)))])
(power 2 2)
(match-define (list first-one others ...) '(1 2 3))
(match-let ([(cons a b) (cons first-one others)]) (list b a))
(match-let* ([(list a) '(1)] [(list b) (list a)]) b)
((match-lambda [(list a b) (+ a b)]) '(1 2))
(match* (1 "a") [(2 _) 'no] [(n (regexp #rx"a")) n])
(describe 7)
(match '(1 2 3 4) [`(,head ,@middle ,end) (list head middle end)])
(match '(1 2 3) [`(,@(list a b) 3) (+ a b)])
