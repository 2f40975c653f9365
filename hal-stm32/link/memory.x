/* The last two sectors of flash are the store, so an image that outgrows its share fails to link.
   The stack is at the bottom of CCM, where an overflow faults instead of overwriting statics. */
MEMORY {
    FLASH : ORIGIN = 0x08000000, LENGTH = 768K
    STACK : ORIGIN = 0x10000000, LENGTH = 44K
    RAM : ORIGIN = 0x1000B000, LENGTH = 20K
    SRAM : ORIGIN = 0x20000000, LENGTH = 128K
}

_stack_start = ORIGIN(STACK) + LENGTH(STACK);
_stack_end = ORIGIN(STACK);

/* The only RAM that DMA can reach. Start-up leaves it as it is. */
SECTIONS {
    .sram (NOLOAD) : ALIGN(8) {
        *(.sram .sram.*);
    } > SRAM
} INSERT AFTER .got;
