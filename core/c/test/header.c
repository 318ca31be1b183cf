/* It compiles as C99 and as C++, with no other header. */
#include "cornu.h"

static unsigned char memory[12 * 1024];

int main(void) { return cornu_start(memory, sizeof memory) == CORNU_OK ? 0 : 1; }
