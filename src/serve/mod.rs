//! The page of `beltcheck open`. The program keeps the register and the choices, and the browser only shows them.

mod brief;
mod choices;
mod desk;
mod downloads;
mod gate;
mod http;
mod routes;
mod trial;
mod views;
mod watch;

use std::io;
use std::net::{Ipv4Addr, TcpListener};

pub use brief::{Brief, Register};
use desk::Desk;
use gate::Gate;

pub struct Server {
    listener: TcpListener,
    gate: Gate,
}

impl Server {
    /// On a free port that only this machine can reach.
    pub fn bind() -> io::Result<Self> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?;
        let gate = Gate::new(listener.local_addr()?.port())?;
        Ok(Self { listener, gate })
    }

    /// With the key in it.
    pub fn address(&self) -> String {
        self.gate.address()
    }

    /// Returns when the page's Quit button is pressed.
    pub fn run(self, brief: Brief) -> io::Result<()> {
        let desk = Desk::start(brief)?;
        http::serve(self.listener, self.gate, move |call| routes::answer(&desk, call))
    }
}
