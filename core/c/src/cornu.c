/*
 * cornu.h, on top of the translated core. This is the library's one translation unit, so the
 * compiler inlines across classes and drops what nothing calls.
 */
#include "cornu.h"
#include "runtime.h"

#include "heap.c"
#include "library.c"

/* ToC writes these. They are not for reading, and are written without regard to warnings. */
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wimplicit-fallthrough"
#pragma GCC diagnostic ignored "-Wint-conversion"
#pragma GCC diagnostic ignored "-Woverride-init"
#pragma GCC diagnostic ignored "-Woverride-init-side-effects"
#pragma GCC diagnostic ignored "-Wunused-but-set-variable"
#pragma GCC diagnostic ignored "-Wunused-parameter"
#pragma GCC diagnostic ignored "-Wunused-variable"
#include "constants.h"
#include "translated.c"
#pragma GCC diagnostic pop

#define EXPORTED __attribute__((externally_visible))
#define NEW(type) new_object(&type##_Cls)

#ifdef __ARM_EABI__
/* No float, enum or wchar_t crosses the interface, so it links under every convention for them. */
__asm__(".eabi_attribute Tag_ABI_VFP_args, 3\n"
        ".eabi_attribute Tag_ABI_enum_size, 0\n"
        ".eabi_attribute Tag_ABI_PCS_wchar_t, 0");
#endif

/* Codes that pass from Java to the caller as they are. */
#define SAME(ours, javas) _Static_assert(ours == javas, #ours " is not " #javas)
SAME(CORNU_NO_VALUE, Monitor_NO_VALUE);
SAME(CORNU_VALID, Validity_OK);
SAME(CORNU_OUTSIDE_PATH, Validity_OUTSIDE_PATH);
SAME(CORNU_NEAR_ANTIPODE, Validity_NEAR_ANTIPODE);
SAME(CORNU_WIDE_ANGLE, Validity_WIDE_ANGLE);
SAME(CORNU_DEEP_NULL, Validity_DEEP_NULL);
SAME(CORNU_OVER_ICE, Validity_OVER_ICE);
SAME(CORNU_UNCHECKED, Validity_UNCHECKED);
SAME(CORNU_EVENT_FAST, Event_FAST);
SAME(CORNU_EVENT_SLOW, Event_SLOW);
SAME(CORNU_EVENT_OUTAGE, Event_OUTAGE);
SAME(CORNU_SIZED, Alert_SIZED);
SAME(CORNU_UNSIZED_NOT_SEEN, Alert_NOT_SEEN);
SAME(CORNU_UNSIZED_NO_SUN, Alert_NO_SUN);
SAME(CORNU_UNSIZED_NO_TABLE, Alert_NO_TABLE);

/* A handle starts with one of these, so that any other pointer is refused. */
enum { PATH_MARK = 0x48544150, SCREEN_MARK = 0x4E524353, RECEIVER_MARK = 0x52564352 };

static inline int is_handle(const void *handle, uint32_t mark) {
  return was_taken(handle) && *(const uint32_t *) handle == mark;
}

static inline int is_started(void) { return heap.next != heap.given; }

/* A caller's buffer as a byte[]. */
static TeaVM_Array byte_array(const void *buffer, size_t bytes) {
  return (TeaVM_Array) {(void *) buffer, bytes < INT32_MAX ? (int32_t) bytes : INT32_MAX, 1};
}

static void initialise(void *unused) {
  (void) unused;
#include "initialisers.inc"
}

EXPORTED cornu_status cornu_start(void *memory, size_t bytes) {
  heap.given = heap.next = (uintptr_t) memory;
  heap.end = heap.given + bytes;
  if (memory == NULL || heap.end < heap.given) {
    return CORNU_BAD_ARGUMENT;
  }
  cornu_status status = attempt(initialise, NULL);
  status = status == CORNU_OK ? cornu_self_test() : status;
  if (status != CORNU_OK) {
    heap.next = heap.given;
  }
  return status;
}

EXPORTED size_t cornu_memory_used(void) { return heap.next - heap.given; }

EXPORTED cornu_status cornu_self_test(void) {
  if (!is_started()) {
    return CORNU_NOT_STARTED;
  }
  switch (SelfTest_run()) {
    case SelfTest_PASSED: return CORNU_OK;
    case SelfTest_TABLES_CORRUPT: return CORNU_TABLES_CORRUPT;
    default: return CORNU_ARITHMETIC_WRONG;
  }
}

static void run_conformance(void *digest) { *(uint32_t *) digest = Conformance_digest(); }

EXPORTED cornu_status cornu_digest(uint32_t *digest) {
  if (!is_started()) {
    return CORNU_NOT_STARTED;
  }
  uintptr_t before = heap.next;
  cornu_status status = digest == NULL ? CORNU_BAD_ARGUMENT : attempt(run_conformance, digest);
  heap.next = before;
  return status;
}

#include "predicting.c"
#include "monitoring.c"
