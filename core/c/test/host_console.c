/* The example's console, for the tests that run on the host. */
#include <stdio.h>
#include <stdlib.h>

#include "console.h"

void console_text(const char *text) { fputs(text, stdout); }
void console_number(int32_t number) { printf("%ld", (long) number); }
void console_exit(int status) { exit(status); }
