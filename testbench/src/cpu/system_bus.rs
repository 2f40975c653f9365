//! What a core needs from the chip around it.

/// The chip, as one processor sees it. The chip itself notes an access that it cannot serve.
pub(crate) trait SystemBus {
    /// The four bytes of code at `address`.
    fn fetch(&mut self, address: u32) -> u32;

    /// Reads 1, 2 or 4 bytes.
    fn read(&mut self, address: u32, bytes: usize) -> u32;

    /// Writes the low 1, 2 or 4 bytes of `value`.
    fn write(&mut self, address: u32, bytes: usize, value: u32);

    /// The address of this processor's exclusive load. The chip clears it when another bus master
    /// writes there.
    fn reservation(&mut self) -> &mut Option<u32>;

    /// `SEV`: an event for every processor.
    fn send_event(&mut self);

    /// `SYSRESETREQ`.
    fn request_reset(&mut self);
}
