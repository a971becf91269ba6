#lang racket
(define (kind x)
  (cond [(assv x '((1 . one) (2 . two))) => cdr]
        [(memq x '(a b c))]
        [(string? x) (display "text ") 'string]))
(map kind '(2 b "s" 9))
(define (size n) (case (* n 2) [(2 4) 'small] [(6 "six") 'middling] [else 'large]))
(map size '(1 3 9))
(list (and) (or) (and 1) (or #f 2 (car '())) (and 1 #f (car '())) (when #f 1) (unless #f 1 2))
(begin0 (values 1 2) (display "after "))
(do ([i 0 (+ i 1)] [total 0 (+ total i)] [same 'x]) ((= i 3) (list total same)) (display i))
`(1 ,(+ 1 1) ,@(list 3 4) (nested `(a ,(b ,(+ 2 3)))) #(v ,(* 2 3)) . ,(- 9))
(if (begin (display "once ") #t) (begin 1 2) 3)
