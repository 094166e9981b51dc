//! The time and the memory of whole processes.

use std::process::{Command, Stdio};
use std::time::Instant;

use wait4::Wait4;

#[derive(Clone, Copy)]
pub struct Cost {
    pub seconds: f64,
    /// The peak resident size.
    pub mib: f64,
}

/// The median of several runs of each command. They take turns, so that a busy spell slows them alike.
pub fn medians<const N: usize>(runs: usize, mut commands: [Command; N]) -> [Cost; N] {
    let rounds: Vec<[Cost; N]> = (0..runs).map(|_| commands.each_mut().map(cost)).collect();
    std::array::from_fn(|command| {
        let mut costs: Vec<Cost> = rounds.iter().map(|round| round[command]).collect();
        costs.sort_by(|one, other| one.seconds.total_cmp(&other.seconds));
        costs[runs / 2]
    })
}

fn cost(command: &mut Command) -> Cost {
    let start = Instant::now();
    let used =
        command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap().wait4().unwrap();
    // cfn-guard says that a check failed with 19.
    assert!(matches!(used.status.code(), Some(0 | 1 | 19)), "{command:?}: {}", used.status);
    Cost { seconds: start.elapsed().as_secs_f64(), mib: used.rusage.maxrss as f64 / 1_048_576.0 }
}
