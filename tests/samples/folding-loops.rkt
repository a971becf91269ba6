#lang racket
(for/fold ([low 9] [high 0] #:result (- high low)) ([n '(4 7 2 5)]) (values (min low n) (max high n)))
(for/lists (evens odds #:result (append odds evens)) ([n 3]) (values (* 2 n) (+ 1 (* 2 n))))
(for/list ([row '(1 2 3)] #:final (= row 2) [seat "ab"]) (cons row seat))
(for/seteqv ([n '(1 1)]) n)
(match-let-values ([(whole (? positive? part)) (quotient/remainder 7 2)]) (list whole part))
(match 2.0 [(== 2 =) (nor #f (implies #t #f))])
(define total 10)
((lambda (outer) (for/fold ([total 0] #:result (+ total (outer))) ([n 2]) (+ total (outer)))) (lambda () total))
