//~ args 9000
// Multimethods: sums and products of residues, Gaussian residues, polynomials and matrices, nested and in any mixture.
// A residue is a number; the other kinds dispatch on the receiver, and then test the argument.
"use strict";

const MODULUS = 32749;
const KEPT_TERMS = 5;

const cons = (head, tail) => ({ head, tail });
const map = (xs, f) => (xs === null ? null : cons(f(xs.head), map(xs.tail, f)));

function fold(xs, total, f) {
  for (; xs !== null; xs = xs.tail) total = f(total, xs.head);
  return total;
}

function plus(x, y) {
  if (typeof x !== "number") return x.plus(y);
  return typeof y === "number" ? (x + y) % MODULUS : y.plus(x);
}

function times(x, y) {
  if (typeof x !== "number") return x.times(y);
  return typeof y === "number" ? (x * y) % MODULUS : y.times(x);
}

const negated = (x) => (typeof x === "number" ? (MODULUS - x) % MODULUS : x.negated());
const weight = (x) => (typeof x === "number" ? 1 : x.weight());
const mixedInto = (x, digest) => (typeof x === "number" ? (digest * 131 + x) % 1000003 : x.mixedInto(digest));
const isZero = (x) => (typeof x === "number" ? x === 0 : x.isZero());
const minus = (x, y) => plus(x, negated(y));

class Gaussian {
  constructor(re, im) { this.re = re; this.im = im; }
  plus(y) {
    if (typeof y === "number") return new Gaussian(plus(this.re, y), this.im);
    return y instanceof Gaussian ? new Gaussian(plus(this.re, y.re), plus(this.im, y.im)) : y.plus(this);
  }
  times(y) {
    if (typeof y === "number") return new Gaussian(times(this.re, y), times(this.im, y));
    if (!(y instanceof Gaussian)) return y.times(this);
    return new Gaussian(minus(times(this.re, y.re), times(this.im, y.im)), plus(times(this.re, y.im), times(this.im, y.re)));
  }
  negated() { return new Gaussian(negated(this.re), negated(this.im)); }
  weight() { return 2; }
  mixedInto(digest) { return mixedInto(this.im, mixedInto(this.re, digest)); }
  isZero() { return isZero(this.re) && isZero(this.im); }
}

function added(xs, ys) {
  if (xs === null) return ys;
  return ys === null ? xs : cons(plus(xs.head, ys.head), added(xs.tail, ys.tail));
}

function scaled(xs, factor, limit) {
  return xs === null || limit <= 0 ? null : cons(times(xs.head, factor), scaled(xs.tail, factor, limit - 1));
}

function convolved(xs, ys, limit) {
  if (xs === null || limit <= 0) return null;
  const shifted = cons(0, convolved(xs.tail, ys, limit - 1));
  return isZero(xs.head) ? shifted : added(scaled(ys, xs.head, limit), shifted);
}

class Polynomial {
  constructor(terms) { this.terms = terms; }
  plus(y) {
    if (y instanceof Matrix) return y.plus(this);
    return new Polynomial(added(this.terms, y instanceof Polynomial ? y.terms : cons(y, null)));
  }
  times(y) {
    if (y instanceof Matrix) return y.times(this);
    if (y instanceof Polynomial) return new Polynomial(convolved(this.terms, y.terms, KEPT_TERMS));
    return new Polynomial(map(this.terms, (term) => times(term, y)));
  }
  negated() { return new Polynomial(map(this.terms, negated)); }
  weight() { return fold(map(this.terms, weight), 0, (a, b) => a + b); }
  mixedInto(digest) { return fold(this.terms, digest, (sofar, term) => mixedInto(term, sofar)); }
  isZero() { return false; }
}

class Matrix {
  constructor(a, b, c, d) { this.a = a; this.b = b; this.c = c; this.d = d; }
  plus(y) {
    const { a, b, c, d } = this;
    if (!(y instanceof Matrix)) return new Matrix(plus(a, y), b, c, plus(d, y));
    return new Matrix(plus(a, y.a), plus(b, y.b), plus(c, y.c), plus(d, y.d));
  }
  times(y) {
    const { a, b, c, d } = this;
    if (!(y instanceof Matrix)) return new Matrix(times(a, y), times(b, y), times(c, y), times(d, y));
    return new Matrix(
      plus(times(a, y.a), times(b, y.c)),
      plus(times(a, y.b), times(b, y.d)),
      plus(times(c, y.a), times(d, y.c)),
      plus(times(c, y.b), times(d, y.d)),
    );
  }
  negated() { return new Matrix(negated(this.a), negated(this.b), negated(this.c), negated(this.d)); }
  weight() { return weight(this.a) + weight(this.b) + weight(this.c) + weight(this.d); }
  mixedInto(digest) { return mixedInto(this.d, mixedInto(this.c, mixedInto(this.b, mixedInto(this.a, digest)))); }
  isZero() { return false; }
}

function power(x, n) {
  if (n === 0) return 1;
  if (n % 2 === 1) return times(x, power(x, n - 1));
  const half = power(x, n >> 1);
  return times(half, half);
}

const evaluatedAt = (coefficients, x) => fold(coefficients, 0, (total, c) => plus(times(total, x), c));
const determinant = (x) => (x instanceof Matrix ? minus(times(x.a, x.d), times(x.b, x.c)) : x);

let seed = 11;
function random(limit) {
  seed = (seed * 16807) % 2147483647;
  return (seed % limit) | 0;
}

function element(kinds) {
  switch (random(kinds)) {
    case 0: return random(MODULUS);
    case 1: return new Gaussian(random(MODULUS), random(MODULUS));
    case 2: return new Polynomial(elements(1 + random(3), 2));
    default: return new Matrix(element(3), element(3), element(3), element(3));
  }
}

const elements = (count, kinds) => (count === 0 ? null : cons(element(kinds), elements(count - 1, kinds)));

function main(rounds) {
  let digest = 0, total = 0, matrices = 0;
  for (let round = 1; round <= rounds; round++) {
    const x = element(4);
    const coefficients = elements(6, 4);
    const results = [power(x, 5 + (round % 20)), evaluatedAt(coefficients, x), determinant(minus(x, coefficients.head))];
    for (const result of results) {
      digest = mixedInto(result, digest);
      total += weight(result);
      if (result instanceof Matrix) matrices++;
    }
  }
  console.log([digest, total, matrices].join("\n"));
}

main(Number(process.argv[2]));
