//! The In-Counter and the Out-Counter, by which a PLC program hands over one job at a time.

/// The Out-Counter that empties a FIFO.
pub(super) const RESET: u8 = 0xFF;

#[derive(Debug, Default)]
pub(super) struct Handshake {
    /// None while the outputs are not valid.
    out_counter: Option<u8>,
    /// Of the last job that was begun.
    begun: u8,
    in_counter: u8,
    /// Jobs that were begun and have not ended.
    running: u8,
}

impl Handshake {
    /// Takes the Out-Counter, and returns whether it overtakes a job that had not begun.
    pub fn set_out_counter(&mut self, counter: Option<u8>) -> bool {
        let overtakes =
            self.pending().is_some_and(|pending| counter.is_some_and(|counter| counter != pending && counter != RESET));
        self.out_counter = counter;
        overtakes
    }

    /// The PLC has stopped. Its first scan in RUN reads inputs from before the gateway knows of
    /// that RUN, so they must say 0 from now on.
    pub fn restart(&mut self) {
        *self = Self::default();
    }

    pub fn in_counter(&self) -> u8 {
        self.in_counter
    }

    pub fn running(&self) -> u8 {
        self.running
    }

    /// The counter of the job that waits to begin.
    pub fn pending(&self) -> Option<u8> {
        self.out_counter.filter(|&counter| counter != self.begun)
    }

    pub fn begin(&mut self, counter: u8) {
        self.begun = counter;
        self.running += 1;
    }

    /// A job that is not `done` is pending again, as long as the PLC still asks for it.
    pub fn end(&mut self, counter: u8, done: bool) {
        self.running = self.running.saturating_sub(1);
        if done {
            self.in_counter = counter;
        }
        if self.running == 0 {
            self.begun = self.in_counter;
        }
    }

    /// For a job that takes no time.
    pub fn complete(&mut self, counter: u8) {
        self.begin(counter);
        self.end(counter, true);
    }
}
