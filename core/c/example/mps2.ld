/* A small part's share of Arm's MPS2 board. To change a size, put --defsym=RAM_BYTES=... first. */
MEMORY {
  FLASH (rx) : ORIGIN = 0x00000000, LENGTH = DEFINED(FLASH_BYTES) ? FLASH_BYTES : 96K
  RAM (rw) : ORIGIN = 0x20000000, LENGTH = DEFINED(RAM_BYTES) ? RAM_BYTES : 48K
}

/* Memory that a reset leaves alone. Here it is the board's PSRAM; yours may be FRAM or backup RAM. */
retained = 0x21000000;

ENTRY(reset)

SECTIONS {
  .text : {
    KEEP(*(.vectors))
    *(.text .text.* .rodata .rodata.*)
  } > FLASH

  .ARM.exidx : { *(.ARM.exidx*) } > FLASH

  /* It comes first, so that an overflow faults and spoils no data. */
  .stack (NOLOAD) : {
    stack_bottom = .;
    . += DEFINED(STACK_BYTES) ? STACK_BYTES : 2K;
    stack_top = .;
  } > RAM

  .data : ALIGN(4) {
    data_start = .;
    *(.data .data.*)
    data_end = .;
  } > RAM AT > FLASH
  data_in_flash = LOADADDR(.data);

  .bss (NOLOAD) : {
    bss_start = .;
    *(.bss .bss.* COMMON)
    bss_end = .;
  } > RAM
}
