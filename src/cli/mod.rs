//! The command line: arguments in, an exit status out.

mod arguments;
mod check;
mod console;

mod documents;
mod exit;
mod help;
mod init;
mod language;

mod open;
mod progress;
mod rules;
mod usage;
mod values;

use std::process::ExitCode;

use clap::Parser;

use crate::audit::{Mode, RunError};
use arguments::{Arguments, Command};
use exit::Exit;
use language::early_voice;

/// The program itself. It is public only for the binary to call.
pub fn run() -> ExitCode {
    crate::quiet_panic::install_hook();
    let result = match Arguments::try_parse() {
        Ok(arguments) => dispatch(arguments),
        // Explorer passes no command, and a window that only showed the help would close at once.
        Err(_)
            if cfg!(windows)
                && let Some(files) = open::dropped_files(std::env::args_os().skip(1)) =>
        {
            open::run_with_dropped(files).map(|()| Exit::Passed)
        }
        Err(error) => answer(error),
    };
    let exit = result.unwrap_or_else(|error| {
        console::report_error(&error, early_voice());
        Exit::NotDone
    });
    ExitCode::from(exit as u8)
}

/// Prints the help or the version that was asked for, or says what is wrong with the command line.
fn answer(error: clap::Error) -> Result<Exit, RunError> {
    use clap::error::ErrorKind::*;
    // The texts are put in only now, so that an ordinary run does not wait for them.
    let error = help::command(early_voice()).try_get_matches().err().unwrap_or(error);
    let exit = match error.kind() {
        DisplayHelp | DisplayVersion => Exit::Passed,
        DisplayHelpOnMissingArgumentOrSubcommand => Exit::NotDone,
        _ => return Err(usage::explain(&error)),
    };
    // A reader that has seen enough and closed the pipe is no failure.
    let _ = error.print();
    Ok(exit)
}

fn dispatch(Arguments { command, lang }: Arguments) -> Result<Exit, RunError> {
    match command {
        Command::Check(audit) => return check::run(audit, Mode::Check, lang),
        Command::Design(audit) => return check::run(audit, Mode::Design, lang),
        Command::Open(page) => open::run(page, lang)?,
        Command::Explain { rule, config } => rules::explain(&rule, config, lang)?,
        Command::Rules { config } => rules::list(config, lang)?,
        Command::Init { file } => init::write_example(&file, language::of_command_line())?,
        Command::Schema => {
            console::to_stdout(|out| writeln!(out, "{:#}", crate::starter::schema()))?
        }
        Command::Completions { shell } => {
            // clap_complete panics if its writer fails, as a closed pipe does.
            let mut script = Vec::new();
            let mut command = help::command(early_voice());
            clap_complete::generate(shell, &mut command, "beltcheck", &mut script);
            console::to_stdout(|out| out.write_all(&script))?;
        }
    }
    Ok(Exit::Passed)
}
