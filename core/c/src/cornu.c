/*
 * Cornu, as one file. Compile it as C99 or later, with any options. cornu.h says how to use it.
 *
 * `core/c/build dist` joins it from the files of core/c/src and from the Java core. Edit those.
 */
#include "cornu.h"

/* A build without a C library has no string.h, but must still supply these. */
void *(memset)(void *start, int value, size_t bytes);
void *(memmove)(void *to, const void *from, size_t bytes);

#ifdef __GNUC__
#define NOT_INLINED __attribute__((noinline))
#define FLATTENED __attribute__((flatten))
#define ALWAYS_INLINED static inline __attribute__((always_inline))
#else
#define NOT_INLINED
#define FLATTENED
#define ALWAYS_INLINED static inline
#endif

#include "runtime.h"

#include "long_arithmetic.c"

#include "arithmetic.c"

#include "heap.c"

#include "library.c"

/* The Java core, as TeaVM translated it. It is not for reading. */
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wimplicit-fallthrough"
#pragma GCC diagnostic ignored "-Wunused-but-set-variable"
#pragma GCC diagnostic ignored "-Wunused-parameter"
#pragma GCC diagnostic ignored "-Wunused-value"
#pragma GCC diagnostic ignored "-Wunused-variable"
#ifdef __clang__
#pragma GCC diagnostic ignored "-Wparentheses-equality"
#pragma GCC diagnostic ignored "-Wself-assign"
#endif
#include "translated.c"
#pragma GCC diagnostic pop

#define NEW(class) meth_otr_Allocator_allocate(&class)

#ifdef __ARM_EABI__
/* No float, enum or wchar_t crosses the interface, so it links under every convention for them. */
__asm__(".eabi_attribute Tag_ABI_VFP_args, 3\n"
        ".eabi_attribute Tag_ABI_enum_size, 0\n"
        ".eabi_attribute Tag_ABI_PCS_wchar_t, 0");
#endif

/* Codes that pass from Java to the caller as they are. */
#define SAME(ours, javas) typedef char same_##javas[ours == javas ? 1 : -1]
SAME(CORNU_NO_VALUE, Monitor_NO_VALUE);
SAME(CORNU_VALID, Validity_OK);
SAME(CORNU_OUTSIDE_PATH, Validity_OUTSIDE_PATH);
SAME(CORNU_NEAR_END, Validity_NEAR_END);
SAME(CORNU_NEAR_ANTIPODE, Validity_NEAR_ANTIPODE);
SAME(CORNU_WIDE_ANGLE, Validity_WIDE_ANGLE);
SAME(CORNU_DEEP_NULL, Validity_DEEP_NULL);
SAME(CORNU_OVER_ICE, Validity_OVER_ICE);
SAME(CORNU_UNCHECKED, Validity_UNCHECKED);
SAME(CORNU_DAY, Sunlight_DAY);
SAME(CORNU_TWILIGHT, Sunlight_TWILIGHT);
SAME(CORNU_NIGHT, Sunlight_NIGHT);
SAME(CORNU_SUN_UNKNOWN, Sunlight_UNKNOWN);
SAME(CORNU_RIDGE, Patch_RIDGE);
SAME(CORNU_WARMING_UP, Monitor_WARMING_UP);
SAME(CORNU_QUIET, Monitor_QUIET);
SAME(CORNU_DISTURBED, Monitor_DISTURBED);
SAME(CORNU_NO_SIGNAL, Monitor_NO_SIGNAL);
SAME(CORNU_EVENT_FAST, Event_FAST);
SAME(CORNU_EVENT_SLOW, Event_SLOW);
SAME(CORNU_EVENT_OUTAGE, Event_OUTAGE);
SAME(CORNU_SIZED, Alert_SIZED);
SAME(CORNU_UNSIZED_NOT_SEEN, Alert_NOT_SEEN);
SAME(CORNU_UNSIZED_NO_SUN, Alert_NO_SUN);
SAME(CORNU_UNSIZED_NO_TABLE, Alert_NO_TABLE);

/* A handle starts with one of these, so that any other pointer is refused. */
enum {
  PATH_MARK = 0x48544150,
  SCREEN_MARK = 0x4E524353,
  PATCH_MARK = 0x48435450,
  RECEIVER_MARK = 0x52564352
};

static inline int is_handle(const void *handle, uint32_t mark) {
  return was_taken(handle) && *(const uint32_t *) handle == mark;
}

static inline int is_started(void) { return heap.now.next != heap.given; }

/* A caller's buffer as a byte[]. */
static TeaVM_Array byte_array(const void *buffer, size_t bytes) {
  return (TeaVM_Array) {(void *) buffer, bytes < INT32_MAX ? (int32_t) bytes : INT32_MAX, 1};
}

/* A package's constants are made by the first call that needs them, and so cost no other program. */
static void require_package(unsigned package, void (*initialise)(void)) {
  if ((heap.now.packages & package) == 0) {
    heap.now.packages |= package;
    initialise();
  }
}

cornu_status cornu_start(void *memory, size_t bytes) {
  heap.given = (uintptr_t) memory;
  heap.end = heap.given + bytes;
  heap.now = (heap_mark) {heap.given, 0};
  if (memory == NULL || heap.end < heap.given) {
    return CORNU_BAD_ARGUMENT;
  }
  begin_set_up();
  TRY(initialise_fixed());
  cornu_status status = cornu_self_test();
  return status == CORNU_OK ? status : undo_set_up(status);
}

size_t cornu_memory_used(void) { return heap.now.next - heap.given; }

cornu_status cornu_self_test(void) {
  if (!is_started()) {
    return CORNU_NOT_STARTED;
  }
  switch (SelfTest_run()) {
    case SelfTest_PASSED: return CORNU_OK;
    case SelfTest_TABLES_CORRUPT: return CORNU_TABLES_CORRUPT;
    default: return CORNU_ARITHMETIC_WRONG;
  }
}

cornu_status cornu_digest(uint32_t *digest) {
  if (!is_started()) {
    return CORNU_NOT_STARTED;
  }
  if (digest == NULL) {
    return CORNU_BAD_ARGUMENT;
  }
  int32_t found;
  begin_set_up();
  TRY(require_package(PROPAGATION, initialise_propagation));
  TRY(require_package(MONITOR, initialise_monitor));
  TRY(initialise_conformance());
  TRY(found = Conformance_digest());
  *digest = (uint32_t) found;
  return undo_set_up(CORNU_OK);
}

#include "paths.c"

#include "predicting.c"

#include "patches.c"

#include "monitoring.c"
