/*
 * What TeaVM's C expects of a runtime. This takes the place of TeaVM's own, which wants an operating
 * system. The core takes memory and throws only at set-up, so there is no collector.
 */
typedef struct TeaVM_Class {
  int32_t size; /* Of an object, or of an array's element. */
  const struct TeaVM_Class *itemType; /* Of an array of arrays. */
} TeaVM_Class;

typedef struct TeaVM_Object {
  const TeaVM_Class *header;
} TeaVM_Object;

/* The elements lie apart, so a caller's buffer or a table in flash can serve as an array. */
typedef struct TeaVM_Array {
  void *elements;
  int32_t length;
  int32_t element_bytes;
} TeaVM_Array;

#define TEAVM_ALIGN(size, alignment) (size)
#define TEAVM_FIELD(object, type, field) (((type *) (object))->field)
#define TEAVM_METHOD(object, table, method) \
  (((const table *) ((TeaVM_Object *) (object))->header)->method)
#define TEAVM_ARRAY_LENGTH(array) (((TeaVM_Array *) (array))->length)
#define TEAVM_ARRAY_AT(array, type, index) (((type *) ((TeaVM_Array *) (array))->elements)[index])
#define TEAVM_TO_BYTE(value) ((int8_t) (value))
#define TEAVM_TO_SHORT(value) ((int16_t) (value))
#define TEAVM_TO_CHAR(value) ((uint16_t) (value))

static inline int32_t teavm_compare_i64(int64_t a, int64_t b) { return a > b ? 1 : a < b ? -1 : 0; }
#define teavm_compare_i32 teavm_compare_i64

/* The calls of cornu.h check each pointer, and no numbers take an index out of its array. */
#define teavm_nullCheck(object) (object)
#ifdef CORNU_CHECK_INDICES
/* A sanitizer sees the library's memory as one block, so the tests check each index here. */
#define teavm_checkLowerBound(index) ((index) < 0 ? (__builtin_trap(), 0) : (index))
#define teavm_checkUpperBound(index, array) \
  ((index) >= TEAVM_ARRAY_LENGTH(array) ? (__builtin_trap(), 0) : (index))
#else
#define teavm_checkLowerBound(index) (index)
#define teavm_checkUpperBound(index, array) (index)
#endif
#define teavm_checkBounds(index, array) teavm_checkUpperBound(teavm_checkLowerBound(index), array)
