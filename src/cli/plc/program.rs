//! What runs on the controller's thread. It never waits for the user's terminal.

use std::ops::ControlFlow;
use std::time::Duration;

use tokio::sync::mpsc::error::TryRecvError;
use tokio::sync::{mpsc, watch};

use crate::controller::Controller;
use crate::controller::console::{Console, Output};
use crate::controller::script::Command;
use crate::device::Mode;
use crate::time::Instant;

const TABLE_INTERVAL: Duration = Duration::from_millis(100);
/// Lines that wait for the terminal. `show` makes two for each slot.
pub(super) const OUTPUT_LIMIT: usize = 16_384;

#[derive(Clone, Default)]
pub(super) struct View {
    pub is_connected: bool,
    pub lines: Vec<String>,
}

pub(super) struct Program {
    pub console: Console,
    pub heading: String,
    /// Closing it releases the device.
    pub commands: mpsc::Receiver<Command>,
    pub outputs: mpsc::Sender<Output>,
    pub view: watch::Sender<View>,
    pub next_view: Instant,
    pub dropped: u64,
}

impl Program {
    pub fn step(&mut self, now: Instant, controller: &mut Controller) -> ControlFlow<()> {
        match self.commands.try_recv() {
            Ok(command) => self.console.begin(now, command, controller),
            Err(TryRecvError::Disconnected) => return ControlFlow::Break(()),
            Err(TryRecvError::Empty) => {}
        }
        self.console.step(now, controller);
        for output in self.console.outputs.drain(..) {
            // The last places are for the end of a command, and for telling what was dropped.
            if self.outputs.capacity() <= 2 && !matches!(output, Output::Done(_)) {
                self.dropped += 1;
                continue;
            }
            if let count @ 1.. = std::mem::take(&mut self.dropped) {
                let _ =
                    self.outputs.try_send(Output::Notice(format!("{count} lines were left out, as nobody read them.")));
            }
            let _ = self.outputs.try_send(output);
        }
        if self.next_view <= now {
            self.next_view = now + TABLE_INTERVAL;
            let state = match (controller.is_connected(), controller.mode()) {
                (false, _) => "not connected",
                (true, Mode::Run) => "RUN",
                (true, Mode::Stop) => "STOP",
            };
            let lines =
                [format!("{}: {state}", self.heading)].into_iter().chain(self.console.rows(controller)).collect();
            self.view.send_replace(View { is_connected: controller.is_connected(), lines });
        }
        ControlFlow::Continue(())
    }
}
