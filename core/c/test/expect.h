/* A check that says where it failed, and stops. */
#include "console.h"

#define EXPECT(condition) ((condition) ? (void) 0 : failed(__FILE__, __LINE__))

static void failed(const char *file, int line) {
  console_text(file);
  console_text(":");
  console_number(line);
  console_text(": failed\n");
  console_exit(1);
}
