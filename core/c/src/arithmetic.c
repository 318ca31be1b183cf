/*
 * Java's operators. Its integers wrap, and it takes a shift's count modulo the word's width. In C
 * only unsigned integers wrap, so the work is done in those.
 */
#define add32(a, b) ((int32_t) ((uint32_t) (a) + (uint32_t) (b)))
#define add64(a, b) ((int64_t) ((uint64_t) (a) + (uint64_t) (b)))
#define subtract32(a, b) ((int32_t) ((uint32_t) (a) - (uint32_t) (b)))
#define subtract64(a, b) ((int64_t) ((uint64_t) (a) - (uint64_t) (b)))
#define negate32(a) subtract32(0, a)
#define negate64(a) subtract64(0, a)
#define multiply32(a, b) ((int32_t) ((uint32_t) (a) * (uint32_t) (b)))
#define multiply64(a, b) multiply_long(a, b)
#define shift_left32(a, count) ((int32_t) ((uint32_t) (a) << ((count) & 31)))
#define shift_left64(a, count) ((int64_t) ((uint64_t) (a) << ((count) & 63)))
#define shift_right32(a, count) ((int32_t) (a) >> ((count) & 31))
#define shift_right64(a, count) ((int64_t) (a) >> ((count) & 63))
#define shift_right_unsigned32(a, count) ((int32_t) ((uint32_t) (a) >> ((count) & 31)))
#define shift_right_unsigned64(a, count) ((int64_t) ((uint64_t) (a) >> ((count) & 63)))

/* The least number over -1 overflows. The core never divides by zero. */
ALWAYS_INLINED int32_t divide32(int32_t a, int32_t b) {
#ifdef IS_SLOW_CONSTANT
  if (IS_SLOW_CONSTANT(b)) {
    return DIVIDE_BY_CONSTANT(a, b);
  }
#endif
  return b == -1 ? negate32(a) : a / b;
}

ALWAYS_INLINED int64_t divide64(int64_t a, int64_t b) {
#ifdef IS_SLOW_CONSTANT
  if (IS_SLOW_CONSTANT(b) && (int32_t) a == a) {
    return DIVIDE_BY_CONSTANT((int32_t) a, b);
  }
#endif
  return sizeof(void *) < 8 ? divide_long(a, b) : b == -1 ? negate64(a) : a / b;
}

static inline int32_t modulo32(int32_t a, int32_t b) { return b == -1 ? 0 : a % b; }

static inline int64_t modulo64(int64_t a, int64_t b) {
  return subtract64(a, multiply64(divide64(a, b), b));
}
