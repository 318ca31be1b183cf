/* The caller's memory, handed out in order, and the way back from a set-up call that fails. */

/* A long needs this much on ARM. */
#define ALIGNMENT 8u

/* A bit for each package of the core whose constants have been made. */
enum { PROPAGATION = 1, MONITOR = 2 };

typedef struct {
  uintptr_t next;
  unsigned packages;
} heap_mark;

static struct {
  uintptr_t given, end;
  heap_mark now;
  heap_mark before;     /* When the present set-up call began. */
  cornu_status failure; /* Of that call. Only set-up code reads it. */
} heap;

static void begin_set_up(void) {
  heap.before = heap.now;
  heap.failure = CORNU_OK;
}

/* Frees what the present set-up call has taken. */
static cornu_status undo_set_up(cornu_status status) {
  heap.now = heap.before;
  return status;
}

/* A step of a set-up call that may take memory or throw. */
#define TRY(step)                         \
  do {                                    \
    step;                                 \
    if (heap.failure != CORNU_OK) {       \
      return undo_set_up(heap.failure);   \
    }                                     \
  } while (0)

/* Names the argument that was refused, if one was. */
static void blame(cornu_status status) {
  heap.failure = heap.failure == CORNU_BAD_ARGUMENT ? status : heap.failure;
}

NOT_INLINED static void *take(size_t bytes) {
  size_t padding = -heap.now.next % ALIGNMENT;
  if (padding + bytes > heap.end - heap.now.next) {
    heap.failure = CORNU_NO_MEMORY;
    return NULL;
  }
  void *start = (void *) (heap.now.next + padding);
  heap.now.next += padding + bytes;
  return memset(start, 0, bytes);
}

/* Whether a word that take() may have returned can be read at this address. */
static inline int was_taken(const void *address) {
  uintptr_t at = (uintptr_t) address;
  return at % ALIGNMENT == 0 && at >= heap.given && at < heap.now.next &&
         heap.now.next - at >= sizeof(uint32_t);
}
