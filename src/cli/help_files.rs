//! `pncan help-files`

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::CommandFactory;
use clap_complete::Shell;

use super::{Cli, Outcome};
use crate::host::Error;

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// The folder to write into, such as /usr/local/share
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
}

fn write(share: &Path) -> io::Result<()> {
    let folder = |path: &str| fs::create_dir_all(share.join(path)).map(|()| share.join(path));
    clap_mangen::generate_to(Cli::command(), folder("man/man1")?)?;
    for (shell, path, name) in [
        (Shell::Bash, "bash-completion/completions", "pncan"),
        (Shell::Zsh, "zsh/vendor-completions", "_pncan"),
        (Shell::Fish, "fish/vendor_completions.d", "pncan.fish"),
    ] {
        let mut script = Vec::new();
        clap_complete::generate(shell, &mut Cli::command(), "pncan", &mut script);
        fs::write(folder(path)?.join(name), script)?;
    }
    Ok(())
}

pub(super) fn run(Arguments { out }: &Arguments) -> Outcome {
    let shown = out.display();
    write(out).map_err(|error| {
        Error::new(format_args!("cannot write into {shown}: {error}"), "choose a folder that you may write to")
    })?;
    Ok(writeln!(io::stdout(), "The man pages and the completions for bash, zsh and fish are in {shown}.")?)
}
