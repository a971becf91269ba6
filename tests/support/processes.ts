/* Programs with the three classic shapes of process, at any size. */

export const recursiveSum = (n: number): string => `#lang racket
(define (sum n)
  (if (= n 0)
      0
      (+ n (sum (- n 1)))))
(sum ${n})`;

export const iterativeSum = (n: number): string => `#lang racket
(define (sum n total)
  (if (= n 0)
      total
      (sum (- n 1) (+ n total))))
(sum ${n} 0)`;

export const fibonacci = (n: number): string => `#lang racket
(define (fib n)
  (if (< n 2)
      n
      (+ (fib (- n 1)) (fib (- n 2)))))
(fib ${n})`;
