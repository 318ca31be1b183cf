/* The example's console and the three memory calls, for RV32 under QEMU's Linux with no C library. */
#include <stddef.h>

#include "console.h"

enum { SYS_WRITE = 64, SYS_EXIT = 93 };

int main(void);

static void system_call(long number, long first, const void *second, long third) {
  register long a7 __asm__("a7") = number, a0 __asm__("a0") = first, a2 __asm__("a2") = third;
  register const void *a1 __asm__("a1") = second;
  __asm__ volatile("ecall" : "+r"(a0) : "r"(a7), "r"(a1), "r"(a2) : "memory");
}

void console_text(const char *text) {
  for (; *text != 0; text++) {
    system_call(SYS_WRITE, 1, text, 1);
  }
}

void console_number(int32_t number) {
  if (number >= 10) {
    console_number(number / 10);
  }
  console_text((char[]) {(char) ('0' + number % 10), 0});
}

void console_exit(int status) {
  for (;;) {
    system_call(SYS_EXIT, status, NULL, 0);
  }
}

void _start(void) { console_exit(main()); }

void *memset(void *start, int value, size_t bytes) {
  while (bytes > 0) {
    ((volatile char *) start)[--bytes] = (char) value;
  }
  return start;
}

void *memmove(void *to, const void *from, size_t bytes) {
  for (size_t i = 0; i < bytes; i++) {
    size_t at = to < from ? i : bytes - 1 - i;
    ((volatile char *) to)[at] = ((const char *) from)[at];
  }
  return to;
}

void *memcpy(void *to, const void *from, size_t bytes) { return memmove(to, from, bytes); }
