#lang racket
(require racket/control racket/generator)

(* 2 (reset (+ 1 (shift again (again (again 10))))))
(reset (for-each (lambda (n) (shift k (cons n (k (void))))) '(1 2)) '())
(prompt (for-each (lambda (n) (control k (cons n (k (void))))) '(1 2)) '())

(define countdown
  (generator (from)
    (for ([n (in-range from 0 -1)])
      (displayln (yield n)))
    'liftoff))
(list (countdown 2) (generator-state countdown) (countdown 'a) (countdown 'b) (countdown))
(for/list ([word (in-generator (yield 'one) (yield 'two))]) word)
(with-handlers ([exn:fail? exn-message]) (yield 1))
