/* The flash from 1.5 MB to 2 MB is the store, so an image that outgrows its share fails to link. */
MEMORY {
    FLASH : ORIGIN = 0x10000000, LENGTH = 1536K
    RAM : ORIGIN = 0x20000000, LENGTH = 520K
}

/* The boot ROM looks for the IMAGE_DEF block in the first 4 KB. */
SECTIONS {
    .start_block : ALIGN(4) {
        KEEP(*(.start_block));
        . = ALIGN(8);
    } > FLASH
} INSERT AFTER .vector_table;

_stext = ADDR(.start_block) + SIZEOF(.start_block);

/* Core 0's stack is the RAM that nothing else takes. */
ASSERT(_stack_start - __sheap >= 60K, "over the RAM budget: less than 60 KB is left for the stack");
