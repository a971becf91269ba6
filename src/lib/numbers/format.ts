import { bigAbs, bitLength } from './integers';
import { isComplex, isExact, isRatio } from './kinds';
import type { Num, Real } from './types';

/** The fewest digits that read back the same, laid out as C's `%.14g` would. */
function formatFloat(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '+nan.0' : value > 0 ? '+inf.0' : '-inf.0';
  if (Object.is(value, -0)) return '-0.0';
  const scientific = value.toExponential();
  const [digits, exponent] = scientific.replace(/^-|\./g, '').split('e');
  if (Number(exponent) < -4 || Number(exponent) >= Math.max(14, digits.length)) return scientific;
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

function formatReal(n: Real, radix: number): string {
  if (typeof n !== 'object') return n.toString(radix);
  return n.kind === 'flonum' ? formatFloat(n.value) : `${n.numerator.toString(radix)}/${n.denominator.toString(radix)}`;
}

function formatParts(n: Num, formatPart: (part: Real) => string): string {
  if (!isComplex(n)) return formatPart(n);
  const imaginary = formatPart(n.imaginary);
  return `${formatPart(n.real)}${/^[+-]/.test(imaginary) ? '' : '+'}${imaginary}i`;
}

/** As Racket writes it. Floats are always decimal. */
export const formatNumber = (n: Num, radix = 10): string =>
  typeof n === 'number' ? n.toString(radix) : formatParts(n, (part) => formatReal(part, radix));

function formatDecimal(n: Real): string {
  if (!isRatio(n)) return formatReal(n, 10);
  const places = bitLength(n.denominator);
  const scaled = bigAbs(n.numerator) * 10n ** BigInt(places);
  if (scaled % n.denominator !== 0n) return formatReal(n, 10);
  const digits = String(scaled / n.denominator).padStart(places + 1, '0');
  return `${n.numerator < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places).replace(/0+$/, '')}`;
}

/** As the teaching languages print it: 0.5 for 1/2, and #i1.5 for a float. */
export const formatTeachingNumber = (n: Num): string =>
  isExact(n) ? formatParts(n, formatDecimal) : `#i${formatNumber(n)}`;
