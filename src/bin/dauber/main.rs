//! The command line. It converts and calls; the work is the library's.

mod commands;
mod flags;
mod progress;
mod summary;

use std::io::Write;
use std::process::ExitCode;

use dauber::ErrorKind;

const REFUSED: u8 = 1;
const BAD_INPUT: u8 = 2;

/// What a command has to say, and whether a check refused its job.
struct Answer {
    /// For the standard error stream.
    findings: String,
    text: String,
    refused: bool,
}

fn main() -> ExitCode {
    let answer = flags::command().and_then(|command| commands::run(&command.get_matches()));
    // A reader that has closed its pipe is no failure of the job, so what is printed may be lost.
    match answer {
        Ok(Answer { findings, text, refused }) => {
            let _ = std::io::stderr().write_all(findings.as_bytes());
            let _ = std::io::stdout().write_all(text.as_bytes());
            if refused { REFUSED.into() } else { ExitCode::SUCCESS }
        }
        Err(error) => {
            let _ = writeln!(std::io::stderr(), "error: {error}");
            if error.kind() == ErrorKind::Refused { REFUSED.into() } else { BAD_INPUT.into() }
        }
    }
}
