/* The flash from 1.5 MB to 2 MB is the store, so an image that outgrows its share fails to link. */
MEMORY {
    FLASH : ORIGIN = 0x10000000, LENGTH = 1536K
    RAM : ORIGIN = 0x20000000, LENGTH = 520K
}

/* The code that runs in every frame would fill the flash's 16 KB cache, and scattered through the
   image it would evict itself. So some of it is in RAM, and the rest lies side by side. The patterns
   match mangled names, in which each part has its length in front. `cargo xtask firmware` fails if
   one matches no function, and the benchmark counts the misses. */
SECTIONS {
    /* The boot ROM looks for the IMAGE_DEF block in the first 4 KB. */
    .start_block : ALIGN(4) {
        KEEP(*(.start_block));
        . = ALIGN(8);
    } > FLASH

    .frame_code : ALIGN(8) {
        *(.text.*Controller*4step* .text.*6Player3run* .text.*6Player7advance*)
        *(.text.*6Player7compose* .text.*5Stack6render* .text.*8Compiled4bind* .text.*6Kernel4bind*)
        *(.text.*5Stack3lay* .text.*11MachineCode7prepare* .text.*6Output8spi_code*)
        *(.text.*8Bindings5visit* .text.*__aeabi_d2f*)
        *(.text.*5Clock6now_us* .text.*Runtime*8has_room* .text.*6Keeper*_loan*)
        *(.text.*10FrameClock* .text.*11set_suspect* .text.*BoardPlatform*7running*)
        *(.text.*6Output11frame_bytes* .text.*6Output10wired_leds* .text.*8Rounding6excess*)
        *(.text.*5Clock*_until* .text.*7Outputs5start* .text.*7Outputs4wait* .text.*RpSpinlockCs*)
        *(.text.*Platform*share* .text.*Platform*helpers* .text.*Platform*busy_us*)
        *(.text.*Platform*heap_bytes* .text.*Port*4read* .text.*keep_going*)
        *(.text.*__divdf3* .text.*__aeabi_ul2* .text.*memcpy* .text.*memclr* .text.*memcmp*)
        *(.text.*u64_div_rem* .text.*udivmoddi4* .text.*uldivmod*)
        . = ALIGN(8);
    } > FLASH
} INSERT AFTER .vector_table;

_stext = ADDR(.frame_code) + SIZEOF(.frame_code);

/* Start-up copies this along with `.data`. */
SECTIONS {
    .frame_code_in_ram : ALIGN(4) {
        *(.text.*10play_frame* .text.*6Script12render_frame* .text.*5thumb3run4Code5shade*)
        *(.text.*5bands5shade* .text.*8channels4sums*)
        . = ALIGN(4);
    } > RAM AT > FLASH
} INSERT AFTER .data;

/* Core 0's stack is the RAM that nothing else takes. */
ASSERT(_stack_start - __sheap >= 60K, "over the RAM budget: less than 60 KB is left for the stack");
