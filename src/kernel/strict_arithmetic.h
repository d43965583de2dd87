// Stops a build that would not round each operation to an IEEE 754 double, which every error bound here assumes.
// No macro shows contraction into fused multiply-adds: the Makefile turns that off.
#pragma once

#include <cfloat>

#if defined(__FAST_MATH__) || __FINITE_MATH_ONLY__ || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || \
    defined(__NO_SIGNED_ZEROS__)
#error "Exact predicates need IEEE 754 arithmetic. Build without -ffast-math, -Ofast and the flags that they imply."
#endif

#if FLT_EVAL_METHOD != 0
#error "Exact predicates need arithmetic without excess precision. On x86, build with -msse2 -mfpmath=sse."
#endif
