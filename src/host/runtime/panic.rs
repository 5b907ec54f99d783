//! A panic in any part of a device ends the process, however it was built.
//!
//! Unwinding would end one thread or task alone, and leave a device that answers but no longer works.

use std::cell::Cell;
use std::sync::Once;
use std::time::Duration;
use std::{panic, process, thread};

/// How long the panic's message may wait for a standard error that nobody reads.
const MESSAGE_PATIENCE: Duration = Duration::from_secs(1);

thread_local! {
    static IS_VITAL: Cell<bool> = const { Cell::new(false) };
}

/// Runs `work`, and aborts if it panics. Panics on a library user's own threads are left alone.
pub(crate) fn abort_on_panic<T>(work: impl FnOnce() -> T) -> T {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let tell = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            if !IS_VITAL.get() {
                return tell(panic);
            }
            let _ = thread::Builder::new().spawn(|| {
                thread::sleep(MESSAGE_PATIENCE);
                process::abort()
            });
            tell(panic);
            process::abort()
        }));
    });
    let was_vital = IS_VITAL.replace(true);
    // This holds even if the program has since replaced the hook.
    let outcome = panic::catch_unwind(panic::AssertUnwindSafe(work)).unwrap_or_else(|_| process::abort());
    IS_VITAL.set(was_vital);
    outcome
}

#[cfg(test)]
mod tests {
    use std::os::unix::process::ExitStatusExt;
    use std::process::Command;

    use nix::sys::resource::{Resource, setrlimit};

    use super::*;
    use crate::host::runtime::{block_on, spawn};

    const IS_CHILD: &str = "PNCAN_TEST_IS_CHILD";

    /// Runs the calling test again, in a process that does `work`. Returns the signal that ended it, and its errors.
    fn in_own_process(work: impl Future<Output = ()>) -> (Option<i32>, String) {
        if std::env::var_os(IS_CHILD).is_some() {
            setrlimit(Resource::RLIMIT_CORE, 0, 0).unwrap();
            // A child that hangs ends with the wrong signal.
            nix::unistd::alarm::set(30);
            let _ = block_on(async {
                work.await;
                Ok(())
            });
            process::exit(0);
        }
        let mut child = Command::new(std::env::current_exe().unwrap());
        child.args(["--exact", "--nocapture", thread::current().name().unwrap()]).env(IS_CHILD, "1");
        let output = child.output().unwrap();
        (output.status.signal(), String::from_utf8_lossy(&output.stderr).into())
    }

    #[test]
    fn a_panic_on_a_thread_is_told_and_ends_the_process() {
        let (signal, errors) = in_own_process(async { drop(spawn("worker", || panic!("a fault")).unwrap().await) });
        assert_eq!((signal, errors.contains("a fault")), (Some(libc::SIGABRT), true), "{errors}");
    }

    #[test]
    fn a_panic_in_a_task_is_told_and_ends_the_process() {
        let (signal, errors) = in_own_process(async { drop(tokio::spawn(async { panic!("a fault") }).await) });
        assert_eq!((signal, errors.contains("a fault")), (Some(libc::SIGABRT), true), "{errors}");
    }

    #[test]
    fn a_panic_ends_the_process_while_standard_error_is_blocked() {
        let (signal, _) = in_own_process(async {
            let (_unread, pipe) = std::io::pipe().unwrap();
            nix::unistd::dup2_stderr(pipe).unwrap();
            drop(spawn("worker", || panic!("{}", "more than a pipe holds".repeat(100_000))).unwrap().await);
        });
        assert_eq!(signal, Some(libc::SIGABRT));
    }

    #[test]
    fn a_panic_on_a_thread_of_the_library_user_is_left_to_unwind() {
        let (signal, errors) = in_own_process(async { drop(thread::spawn(|| panic!("a fault")).join()) });
        assert_eq!((signal, errors.contains("a fault")), (None, true), "{errors}");
    }
}
