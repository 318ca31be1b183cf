/* From reset to main, on any Cortex-M. */
#include <stdint.h>
#include <string.h>

#include "console.h"

#define CPACR (*(volatile uint32_t *) 0xE000ED88)
#define FPU_FULL_ACCESS (0xFu << 20)

extern char stack_top[], data_in_flash[], data_start[], data_end[], bss_start[], bss_end[];

int main(void);

void reset(void) {
#ifdef __ARM_FP
  CPACR |= FPU_FULL_ACCESS;
  __asm__ volatile("dsb\n isb");
#endif
  memcpy(data_start, data_in_flash, data_end - data_start);
  memset(bss_start, 0, bss_end - bss_start);
  console_exit(main());
}

static void fault(void) {
  console_text("fault\n");
  console_exit(1);
}

__attribute__((section(".vectors"), used)) static const struct {
  void *stack;
  void (*reset)(void), (*non_maskable_interrupt)(void), (*hard_fault)(void);
} vectors = {stack_top, reset, fault, fault};
