/* The nRF51822 of a BBC micro:bit. */
MEMORY {
    flash (rx) : ORIGIN = 0x00000000, LENGTH = 256K
    ram (rw)   : ORIGIN = 0x20000000, LENGTH = 16K
}

ENTRY(on_reset)

SECTIONS {
    .text : {
        /* The vector table: the top of the stack, then the handlers for reset, NMI and hard fault. */
        LONG(ORIGIN(ram) + LENGTH(ram))
        KEEP(*(.vectors))
        *(.text .text.* .rodata .rodata.*)
    } > flash

    /* Nothing refers to the tables of constructors and destructors. Without KEEP, --gc-sections
       would remove them before the ASSERT below could see them. */
    .data : {
        *(.data .data.* .bss .bss.* COMMON)
        KEEP(*(.preinit_array* .init_array* .ctors* .fini_array* .dtors*))
    } > ram
    /DISCARD/ : { *(.ARM.exidx*) }
}

ASSERT(SIZEOF(.data) == 0,
       "on_reset sets up no static variables and runs no global constructors or destructors: keep all state on the stack")
