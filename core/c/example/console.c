/* The console through semihosting, which a debugger or QEMU serves. */
#include "console.h"

#include <string.h>

enum { SYS_OPEN = 0x01, SYS_WRITE = 0x05, SYS_EXIT_EXTENDED = 0x20 };
enum { OPEN_FOR_WRITING = 4, APPLICATION_EXIT = 0x20026 };

static uintptr_t semihost(uintptr_t operation, const uintptr_t *arguments) {
  register uintptr_t r0 __asm__("r0") = operation;
  register const uintptr_t *r1 __asm__("r1") = arguments;
  __asm__ volatile("bkpt 0xAB" : "+r"(r0) : "r"(r1) : "memory");
  return r0;
}

void console_text(const char *text) {
  static uintptr_t output; /* No handle is 0. */
  if (output == 0) {
    output = semihost(SYS_OPEN, (uintptr_t[]) {(uintptr_t) ":tt", OPEN_FOR_WRITING, 3});
  }
  semihost(SYS_WRITE, (uintptr_t[]) {output, (uintptr_t) text, strlen(text)});
}

void console_number(int32_t number) {
  char digits[12] = {0};
  char *first = &digits[sizeof digits - 1];
  uint32_t rest = number < 0 ? -(uint32_t) number : (uint32_t) number;
  do {
    *--first = (char) ('0' + rest % 10);
    rest /= 10;
  } while (rest != 0);
  if (number < 0) {
    *--first = '-';
  }
  console_text(first);
}

void console_exit(int status) {
  for (;;) {
    semihost(SYS_EXIT_EXTENDED, (uintptr_t[]) {APPLICATION_EXIT, (uintptr_t) status});
  }
}
