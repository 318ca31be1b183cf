/*
 * What TeaVM's C expects of a runtime. This file takes the place of TeaVM's own, which wants an
 * operating system. The core takes memory and throws only at set-up. So there is no collector, no
 * shadow stack for its roots, and no unwinding.
 */
#ifndef RUNTIME_H
#define RUNTIME_H

#include <stddef.h>
#include <stdint.h>

typedef uint16_t char16_t;
typedef struct TeaVM_Class TeaVM_Class;

typedef struct TeaVM_Object {
  const TeaVM_Class *header;
} TeaVM_Object;

/* The elements lie apart, so a caller's buffer or a constant in flash can serve as an array. */
typedef struct TeaVM_Array {
  void *elements;
  int32_t length;
  int32_t element_bytes;
} TeaVM_Array;

typedef TeaVM_Array TeaVM_String;

struct TeaVM_Class {
  int32_t size; /* Of an object, or of an array's element. */
  TeaVM_Class *itemType;
  /* These serve reflection, casts and the collector. They overwrite each other, and end as NULL. */
  union {
    int32_t flags, tag, canary, superinterfaceCount;
    const void *name, *simpleName, *arrayType, *superclass, *superinterfaces, *layout, *enumValues;
    const void *declaringClass, *enclosingClass, *init;
    int32_t (*isSupertypeOf)(TeaVM_Class *);
  };
};

#define alignas(bytes)
#define TEAVM_ALIGN(size, alignment) (size)
#define TEAVM_FIELD(object, type, field) (((type *) (object))->field)
#define TEAVM_METHOD(object, table, method) (((table *) ((TeaVM_Object *) (object))->header)->method)
#define TEAVM_ARRAY_LENGTH(array) (((TeaVM_Array *) (array))->length)
#define TEAVM_ARRAY_AT(array, type, index) (((type *) ((TeaVM_Array *) (array))->elements)[index])
#define TEAVM_STRING(length, hash, text) (TeaVM_String *) &(const TeaVM_String) {text, length, 2}
#define TEAVM_TO_BYTE(value) ((int8_t) (value))
#define TEAVM_TO_SHORT(value) ((int16_t) (value))
#define TEAVM_TO_CHAR(value) ((char16_t) (value))
#define TEAVM_UNREACHABLE __builtin_unreachable();

static inline int32_t teavm_compare_i32(int32_t a, int32_t b) { return a > b ? 1 : a < b ? -1 : 0; }
static inline int32_t teavm_compare_i64(int64_t a, int64_t b) { return a > b ? 1 : a < b ? -1 : 0; }

/* The Java tests show that no numbers make the core throw, and cornu.c checks each pointer. */
#define teavm_nullCheck(object) (object)
#define teavm_checkBounds(index, array) (index)
#define teavm_checkLowerBound(index) (index)
#define teavm_checkUpperBound(index, array) (index)

/* The collector's bookkeeping. */
#define TEAVM_ALLOC_STACK(roots)
#define TEAVM_RELEASE_STACK
#define TEAVM_GC_ROOT(index, object)
#define TEAVM_GC_ROOT_RELEASE(index)
#define TEAVM_WITH_CALL_SITE_ID(id, expression) (expression)
#define TEAVM_PACK_CLASS(type) 0
#define teavm_gc_writeBarrier(object)
#define teavm_registerStaticGcRoots(roots, count)
#define teavm_registerString(string) (string)

#endif
