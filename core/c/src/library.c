/* The little of Java's allocator and class library that the core calls. */

NOT_INLINED static void *meth_otr_Allocator_allocate(const void *type) {
  TeaVM_Object *object = take(((const TeaVM_Class *) type)->size);
  if (object != NULL) {
    object->header = type;
  }
  return object;
}

NOT_INLINED static void *meth_otr_Allocator_allocateArray(const void *type, int32_t length) {
  TeaVM_Array *array = take(sizeof *array);
  if (array != NULL) {
    array->length = length;
    array->element_bytes = ((const TeaVM_Class *) type)->size;
    array->elements = take((size_t) length * array->element_bytes);
  }
  return array;
}

static void *meth_otr_Allocator_allocateMultiArray(const void *type, const int32_t *lengths,
                                                   int32_t dimensions) {
  TeaVM_Array *array = meth_otr_Allocator_allocateArray(type, *lengths);
  for (int32_t i = 0; dimensions > 1 && i < *lengths && heap.failure == CORNU_OK; i++) {
    TEAVM_ARRAY_AT(array, void *, i) = meth_otr_Allocator_allocateMultiArray(
        ((const TeaVM_Class *) type)->itemType, lengths + 1, dimensions - 1);
  }
  return array;
}

/* The core throws only IllegalArgumentException. */
#define refusal() NULL
static void meth_otr_ExceptionHandling_throwException(void *exception) {
  (void) exception;
  heap.failure = CORNU_BAD_ARGUMENT;
}

static void meth_jl_System_fastArraycopy(void *from, int32_t from_at, void *to, int32_t to_at,
                                         int32_t count) {
  size_t bytes = ((TeaVM_Array *) from)->element_bytes;
  memmove(&TEAVM_ARRAY_AT(to, char, to_at * bytes), &TEAVM_ARRAY_AT(from, char, from_at * bytes),
          count * bytes);
}

/* The core's strings are plain ASCII. */
#define meth_jl_String_charAt(string, index) (((const char *) (string))[index])

#define meth_jl_Object__init_(object) ((void) (object))
