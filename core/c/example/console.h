/* Text out, and a way to stop. */
#ifndef CONSOLE_H
#define CONSOLE_H

#include <stdint.h>

void console_text(const char *text);
void console_number(int32_t number);
__attribute__((noreturn)) void console_exit(int status);

#endif
