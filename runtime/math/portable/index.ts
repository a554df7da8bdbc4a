// The standard lets engines round these functions of `Math` as they like, and they differ in the last bit, which is
// enough to send a replay another way. These use only operations that IEEE 754 defines exactly, and the packer puts
// them in place of `Math`'s. They take what `Math`'s take, so each makes a number of its argument first.

export { acos, asin, atan, atan2 } from './arcs.ts';
export { exp, expm1 } from './exp.ts';
export { acosh, asinh, atanh, cosh, sinh, tanh } from './hyperbolic.ts';
export { log, log1p, log2, log10 } from './log.ts';
export { pow } from './pow.ts';
export { cbrt, hypot } from './roots.ts';
export { cos, sin, tan } from './trig.ts';
