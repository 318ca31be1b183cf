/* Prints the digest, as the Java conformance program does. */
#include "cornu.h"
#include "expect.h"

static uint8_t memory[640 * 1024];

int main(void) {
  uint32_t digest;
  EXPECT(cornu_start(memory, sizeof memory) == CORNU_OK);
  size_t used = cornu_memory_used();
  EXPECT(cornu_digest(&digest) == CORNU_OK);
  EXPECT(cornu_memory_used() == used);
  for (int shift = 28; shift >= 0; shift -= 4) {
    console_text((char[]) {"0123456789abcdef"[digest >> shift & 15], 0});
  }
  console_text("\n");
  return 0;
}
