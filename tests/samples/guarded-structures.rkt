#lang racket
(define (checked width name)
  (if (real? width) (abs width) (error name "no width: ~a" width)))

(+ 1 2)
(struct plank (width) #:transparent #:guard checked)
(struct shelf plank (height [load #:auto #:mutable])
  #:transparent
  #:auto-value 0
  #:guard (lambda (width height name) (values width (* 10 height))))

(shelf -3 2)
(struct-copy plank (plank 1) [width -4])
(match (shelf 1 2) [(struct* shelf ([height h])) h])
(with-handlers ([exn:fail? exn-message]) (shelf 'wide 1))
