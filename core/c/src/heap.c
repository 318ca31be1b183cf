/* The caller's memory, handed out in order, and the way back from a set-up call that fails. */

/* A long needs this much on ARM. */
#define ALIGNMENT 8u

static struct {
  uintptr_t given, next, end;
  cornu_status failure;
  void *escape[5]; /* For the compiler's own setjmp, which needs no C library. */
} heap;

__attribute__((noreturn, noinline)) static void give_up(cornu_status failure) {
  heap.failure = failure;
  __builtin_longjmp(heap.escape, 1);
}

/* Runs a step that may take memory or throw. If it fails, that memory is free again. */
__attribute__((noinline)) static cornu_status attempt(void (*step)(void *), void *argument) {
  volatile uintptr_t before = heap.next;
  if (__builtin_setjmp(heap.escape)) {
    heap.next = before;
    return heap.failure;
  }
  step(argument);
  return CORNU_OK;
}

__attribute__((noinline)) static void *take(size_t bytes) {
  size_t padding = -heap.next % ALIGNMENT;
  if (padding + bytes > heap.end - heap.next) {
    give_up(CORNU_NO_MEMORY);
  }
  void *start = (void *) (heap.next + padding);
  heap.next += padding + bytes;
  return __builtin_memset(start, 0, bytes);
}

/* Whether a word that take() may have returned can be read at this address. */
static inline int was_taken(const void *address) {
  uintptr_t at = (uintptr_t) address;
  return at % ALIGNMENT == 0 && at >= heap.given && at + sizeof(uint32_t) <= heap.next;
}
