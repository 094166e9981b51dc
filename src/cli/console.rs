//! Standard output and standard error, whatever they are connected to.

use std::io::{self, BufWriter, Write};

use anstream::{AutoStream, ColorChoice};

use crate::audit::RunError;
use crate::input::io_cause;
use crate::report::{Terminal, write_run_error};
use crate::words::cli::outputs as words;
use crate::words::{Message, Voice};

const WIDTHS: (usize, usize) = (40, 140);

/// Asking anstream also turns a Windows console's colours on, and honours `NO_COLOR`.
fn terminal(
    choice: ColorChoice,
    size: Option<(terminal_size::Width, terminal_size::Height)>,
) -> Terminal {
    let width = size
        .map_or(Terminal::PLAIN.width, |(width, _)| usize::from(width.0).clamp(WIDTHS.0, WIDTHS.1));
    Terminal { has_colour: choice == ColorChoice::AlwaysAnsi, width }
}

pub fn stdout_terminal() -> Terminal {
    terminal(
        AutoStream::auto(io::stdout()).current_choice(),
        terminal_size::terminal_size_of(io::stdout()),
    )
}

/// A reader that has seen enough and closed the pipe is no failure.
pub fn to_stdout(
    write: impl FnOnce(&mut (dyn Write + Send)) -> io::Result<()>,
) -> Result<(), RunError> {
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(RunError::new(words::cannot_print(io_cause(&error)), Message::NOTHING))
        }
        _ => Ok(()),
    }
}

/// Writes to standard error. If standard error cannot be written to, there is nowhere left to say so.
pub fn to_stderr(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) {
    let _ = write(&mut io::stderr().lock());
}

pub fn say(line: &str) {
    to_stderr(|out| writeln!(out, "{}", crate::text::printable(line)));
}

pub fn report_error(error: &RunError, voice: Voice) {
    let terminal = terminal(
        AutoStream::auto(io::stderr()).current_choice(),
        terminal_size::terminal_size_of(io::stderr()),
    );
    to_stderr(|out| write_run_error(error, voice, terminal, out));
}
