/*
 * 64-bit multiplication and division from 32-bit parts. A compiler's own helpers are written for any
 * operands and for small code, and took three quarters of a strip on the M0+.
 */

/* ARMv6-M and ARMv8-M Baseline multiply only into 32 bits. */
#if defined(__thumb__) && !defined(__thumb2__)
#define LACKS_LONG_MULTIPLY 1
#endif

#if defined(__arm__) && !defined(__ARM_FEATURE_IDIV)
#define LACKS_DIVIDE 1
#endif

#ifdef LACKS_LONG_MULTIPLY
/* The whole product, from four of 16 bits, and with `upper` added to its upper word. */
static inline uint64_t multiply_widening(uint32_t a, uint32_t b, uint32_t upper) {
#if defined(__GNUC__) && defined(__thumb__)
  /* GCC needs half as many instructions again for the C below, since it cannot use the carry. */
  uint32_t a_low, b_low, lowest;
  __asm__(".syntax unified\n"
          "uxth %[a_low], %[a]\n lsrs %[a], #16\n uxth %[b_low], %[b]\n lsrs %[b], #16\n"
          "movs %[lowest], %[a_low]\n muls %[lowest], %[b_low]\n"
          "muls %[b_low], %[a]\n muls %[a_low], %[b]\n muls %[a], %[b]\n adds %[upper], %[a]\n"
          "lsls %[a], %[b_low], #16\n lsrs %[b_low], #16\n"
          "adds %[a], %[lowest]\n adcs %[upper], %[b_low]\n"
          "lsls %[b], %[a_low], #16\n lsrs %[a_low], #16\n"
          "adds %[a], %[b]\n adcs %[upper], %[a_low]"
          : [a] "+l"(a), [b] "+l"(b), [upper] "+l"(upper), [a_low] "=&l"(a_low),
            [b_low] "=&l"(b_low), [lowest] "=&l"(lowest)
          :
          : "cc");
  return (uint64_t) upper << 32 | a;
#else
  uint32_t a_low = (uint16_t) a, a_high = a >> 16, b_low = (uint16_t) b, b_high = b >> 16;
  uint32_t first = a_high * b_low + (a_low * b_low >> 16);
  uint32_t second = a_low * b_high + (uint16_t) first;
  return (uint64_t) (upper + a_high * b_high + (first >> 16) + (second >> 16)) << 32 | a * b;
#endif
}
#endif

static inline int64_t multiply_long(int64_t a, int64_t b) {
#ifdef LACKS_LONG_MULTIPLY
  uint32_t upper = (uint32_t) (a >> 32) * (uint32_t) b + (uint32_t) a * (uint32_t) (b >> 32);
  return (int64_t) multiply_widening((uint32_t) a, (uint32_t) b, upper);
#else
#if defined(__GNUC__) && defined(__arm__)
  /* Where the compiler can tell that both are ints, one signed instruction does it. */
  int are_ints = (a >= INT32_MIN) & (a <= INT32_MAX) & (b >= INT32_MIN) & (b <= INT32_MAX);
  if (__builtin_constant_p(are_ints) && are_ints) {
    int32_t narrow_a = (int32_t) a, narrow_b = (int32_t) b;
    __asm__("" : "+r"(narrow_a), "+r"(narrow_b)); /* Or GCC would widen them again. */
    return (int64_t) narrow_a * narrow_b;
  }
#endif
  return (int64_t) ((uint64_t) a * (uint64_t) b);
#endif
}

/* Of a word that is not zero. */
static inline int leading_zeros(uint32_t word) {
#if defined(__GNUC__) && defined(__ARM_FEATURE_CLZ)
  return __builtin_clz(word);
#else
  int zeros = 0;
  if (word >> 16 == 0) { word <<= 16; zeros = 16; }
  if (word >> 24 == 0) { word <<= 8; zeros += 8; }
  if (word >> 28 == 0) { word <<= 4; zeros += 4; }
  if (word >> 30 == 0) { word <<= 2; zeros += 2; }
  return zeros + (int) (~word >> 31);
#endif
}

/* Just under 2^31 / top, for a top of 2^15 to 2^16. Newton's steps from a tangent never overshoot. */
static inline uint32_t reciprocal(uint32_t top) {
  uint32_t r = 87379 - (top * 58255 >> 16);
  r += r * ((0x80000000u - r * top) >> 15) >> 16;
  r += r * ((0x80000000u - r * top) >> 12) >> 19;
  return r + (r * ((0x80000000u - r * top) >> 9) >> 22);
}

/*
 * One step of Knuth's long division, in digits of 16 bits. The divisor has its top bit set, and
 * `rest` is less than it, before and after.
 */
static inline uint32_t next_digit(uint32_t *rest, uint32_t brought_down, uint32_t divisor,
                                  uint32_t inverse) {
  uint32_t top = divisor >> 16;
#ifdef LACKS_DIVIDE
  uint32_t digit = (*rest >> 16) * inverse >> 15, left = *rest - digit * top;
  for (; left >= top; left -= top) {
    digit++;
  }
#else
  uint32_t digit = *rest / top, left = *rest - digit * top;
  (void) inverse;
#endif
  /* The digit is at most two too large. A sum that wraps is large enough. */
  uint32_t owed = digit * (uint16_t) divisor;
  left = left << 16 | brought_down;
  if (left < owed) {
    digit--;
    left += divisor;
    if (left >= divisor && left < owed) {
      digit--;
      left += divisor;
    }
  }
  *rest = left - owed;
  return digit;
}

/* The divisor has its top bit set, and is greater than `high`. */
static inline uint32_t divide_by_normal(uint32_t high, uint32_t low, uint32_t divisor) {
  uint32_t inverse = reciprocal(divisor >> 16);
  uint32_t first = next_digit(&high, low >> 16, divisor, inverse);
  return first << 16 | next_digit(&high, (uint16_t) low, divisor, inverse);
}

/* The divisor is greater than `high`, so the quotient fits 32 bits. */
static inline uint32_t divide_narrowing(uint32_t high, uint32_t low, uint32_t divisor) {
  int shift = leading_zeros(divisor);
  return divide_by_normal(high << shift | low >> 1 >> (31 - shift), low << shift, divisor << shift);
}

static inline uint64_t divide_unsigned(uint64_t a, uint64_t b) {
  uint32_t high = (uint32_t) (a >> 32), divisor = (uint32_t) (b >> 32);
  if (divisor != 0) {
    /* The divisor's top 32 bits give a quotient that is right or one too large. */
    int shift = leading_zeros(divisor);
    divisor = divisor << shift | (uint32_t) b >> 1 >> (31 - shift);
    uint32_t quotient = divide_by_normal(high >> 1, (uint32_t) (a >> 1), divisor) >> (31 - shift);
    quotient -= quotient != 0;
    return quotient + (a - (uint64_t) multiply_long(quotient, (int64_t) b) >= b);
  }
  divisor = (uint32_t) b;
  if (high < divisor) {
    return divide_narrowing(high, (uint32_t) a, divisor);
  }
  return (uint64_t) (high / divisor) << 32 | divide_narrowing(high % divisor, (uint32_t) a, divisor);
}

NOT_INLINED static int64_t divide_signed(int64_t a, int64_t b) {
  uint64_t quotient = divide_unsigned(a < 0 ? 0 - (uint64_t) a : (uint64_t) a,
                                      b < 0 ? 0 - (uint64_t) b : (uint64_t) b);
  return (int64_t) ((a ^ b) < 0 ? 0 - quotient : quotient);
}

/* As Java divides: towards zero, and the least number over -1 is itself. */
static inline int64_t divide_long(int64_t a, int64_t b) {
  return (a | b) < 0 ? divide_signed(a, b) : (int64_t) divide_unsigned((uint64_t) a, (uint64_t) b);
}

/* Without a long multiply, a compiler divides by a constant as slowly as by anything. */
#if defined(LACKS_LONG_MULTIPLY) && defined(__GNUC__) && defined(__OPTIMIZE__)
/*
 * Division of an int by a divisor that is no power of two, as a product with its inverse. That is 2^(31 + bits)
 * over the divisor, rounded up, where 2^bits is the least power of two that reaches the divisor.
 */
NOT_INLINED static int32_t divide_by_inverse(int32_t a, uint32_t inverse, int bits) {
  uint32_t size = a < 0 ? 0 - (uint32_t) a : (uint32_t) a;
  int32_t quotient = (int32_t) ((uint32_t) (multiply_widening(size, inverse, 0) >> 32) >> (bits - 1));
  return a < 0 ? -quotient : quotient;
}

#define DIVISOR_BITS(b) (32 - __builtin_clz((uint32_t) (b) - 1))
#define DIVIDE_BY_CONSTANT(a, b) \
  divide_by_inverse(a, (uint32_t) ((UINT64_C(1) << (31 + DIVISOR_BITS(b))) / (uint32_t) (b) + 1), DIVISOR_BITS(b))

#define IS_SLOW_CONSTANT(b) \
  (__builtin_constant_p(b) && (b) > 2 && (b) <= INT32_MAX && ((b) & ((b) - 1)) != 0)
#endif
