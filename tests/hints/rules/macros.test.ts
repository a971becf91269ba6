import { hints } from '../support';

hints([
  [
    'a macro that recurs under a test',
    '(define-syntax-rule (until c b) (unless c b «(until c b)»)) (until #t 1)',
    'The `unless` around it cannot stop that',
  ],
  [
    'a macro that grows',
    '(define-syntax more (syntax-rules () [(_ a ...) «(more 1 a ...)»])) (more)',
    '`more` never stops expanding',
  ],
  [
    "a variable of the program in a macro's own code",
    '(require compatibility/defmacro) (define uses 0) (define-macro (one) (set! «uses» 1) 1) (one)',
    'runs while the program is expanded',
  ],
]);
