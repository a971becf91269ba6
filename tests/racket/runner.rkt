#lang racket/base
;; Takes a JSON list of modules as text, and answers with what each printed and the error that ended it.
(require json racket/port racket/string syntax/modread)

(define SECONDS 20)
(define BYTES 500000000)

;; Otherwise `(require (planet …))` would download a package.
(define offline
  (make-security-guard (current-security-guard) void (lambda (who . _) (error who "no network access"))))

;; Two namespaces over one registry: one knows `module`, and one is as empty as `racket FILE` leaves it.
(define-namespace-anchor anchor)
(define compiling (namespace-anchor->empty-namespace anchor))
(define running (namespace-anchor->empty-namespace anchor))
(namespace-require 'racket/base compiling)

(define (declare! name source)
  (define port (open-input-string source))
  (port-count-lines! port)
  (parameterize ([current-module-declare-name (make-resolved-module-path name)] [current-namespace compiling])
    (eval (with-module-reading-parameterization (lambda () (read-syntax 'program port))))))

(define (require-if-declared! path)
  (when (module-declared? path) (dynamic-require path #f)))

;; The teaching languages reword a message only as they display it.
(define plain-display (error-display-handler))
(define (message-of exn)
  (define port (open-output-string))
  (cond [(eq? (error-display-handler) plain-display) (exn-message exn)]
        [else (parameterize ([current-error-port port] [error-print-context-length 0])
                ((error-display-handler) (exn-message exn) exn))
              (string-trim (get-output-string port) "\n" #:left? #f)]))

(define (outcome source)
  (define name (gensym))
  (define output (open-output-string))
  (define complaint "ran out of time or memory")
  (define (complain raised)
    (set! complaint (if (exn? raised) (message-of raised) (format "uncaught exception: ~e" raised))))
  (define (attempt)
    (with-handlers ([void complain])
      (declare! name source)
      (for-each require-if-declared! `((submod ',name configure-runtime) ',name (submod ',name main)))
      (set! complaint (json-null))))
  (define custodian (make-custodian))
  (custodian-limit-memory custodian BYTES)
  (define worker
    (parameterize ([current-namespace running]
                   [current-custodian custodian]
                   [current-security-guard offline]
                   [current-input-port (open-input-string "")]
                   [current-output-port output]
                   [current-error-port (open-output-nowhere)]
                   [exit-handler (lambda (_) (set! complaint (json-null)) (kill-thread (current-thread)))])
      (thread attempt)))
  (sync/timeout SECONDS worker)
  (custodian-shutdown-all custodian)
  (hasheq 'output (get-output-string output) 'error complaint))

(write-json (map outcome (read-json)))
