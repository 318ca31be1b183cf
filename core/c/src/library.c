/* The little of Java's allocator and class library that the core calls. Anything else fails to link. */
#include "classes/java/lang/IllegalArgumentException.h"
#include "classes/java/lang/String.h"
#include "classes/java/lang/StringBuffer.h"
#include "classes/java/lang/System.h"
#include "classes/org/teavm/runtime/Allocator.h"

__attribute__((noinline)) static void *new_object(const void *type) {
  TeaVM_Object *object = take(((const TeaVM_Class *) type)->size);
  object->header = type;
  return object;
}

/* The core makes these two only to throw. Giving up here leaves its messages out of flash. */
#define meth_otr_Allocator_allocate(type)                                     \
  _Generic(type,                                                              \
      jl_IllegalArgumentException_VT *: (give_up(CORNU_BAD_ARGUMENT), NULL),  \
      jl_StringBuffer_VT *: (give_up(CORNU_BAD_ARGUMENT), NULL),              \
      default: new_object(type))

__attribute__((noinline)) void *meth_otr_Allocator_allocateArray(void *type, int32_t length) {
  TeaVM_Array *array = take(sizeof *array);
  array->length = length;
  array->element_bytes = ((TeaVM_Class *) type)->size;
  array->elements = take((size_t) length * array->element_bytes);
  return array;
}

void *meth_otr_Allocator_allocateMultiArray(void *type, void *lengths, int32_t dimensions) {
  int32_t *length = lengths;
  TeaVM_Array *array = meth_otr_Allocator_allocateArray(type, *length);
  for (int32_t i = 0; dimensions > 1 && i < *length; i++) {
    TEAVM_ARRAY_AT(array, void *, i) = meth_otr_Allocator_allocateMultiArray(
        ((TeaVM_Class *) type)->itemType, length + 1, dimensions - 1);
  }
  return array;
}

void meth_jl_System_fastArraycopy(void *from, int32_t from_at, void *to, int32_t to_at,
                                  int32_t count) {
  size_t bytes = ((TeaVM_Array *) from)->element_bytes;
  __builtin_memmove(&TEAVM_ARRAY_AT(to, char, to_at * bytes),
                    &TEAVM_ARRAY_AT(from, char, from_at * bytes), count * bytes);
}

int32_t meth_jl_String_charAt(void *string, int32_t index) {
  return TEAVM_ARRAY_AT(string, char16_t, index);
}

void meth_jl_Object__init_(void *object) { (void) object; }

/* Each class's table of methods lists these. The core calls neither, so their slots stay empty. */
#define meth_jl_Object_clone *(void *(*) (void *)) NULL
#define meth_jl_Object_getClass *(void *(*) (void *)) NULL

jl_Object_VT jl_Object_Cls;
