//! The page of `beltcheck open`. The program keeps the register and the choices, and the browser only shows them.

mod access;
mod choices;
mod downloads;
mod http;
mod page_options;
mod routes;
mod trial;
mod views;
mod watch;
mod worker;

use std::io;
use std::net::{Ipv4Addr, TcpListener};

use access::AccessCheck;

pub use page_options::{PageOptions, Register};
use worker::AuditWorker;

pub struct Server {
    listener: TcpListener,
    access: AccessCheck,
}

impl Server {
    /// A server on a free port that only this machine can reach.
    pub fn bind() -> io::Result<Self> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?;
        let access = AccessCheck::new(listener.local_addr()?.port())?;
        Ok(Self { listener, access })
    }

    /// The page's address, with the key in it.
    pub fn address(&self) -> String {
        self.access.address()
    }

    /// Serves the page until its Quit button is pressed.
    pub fn run(self, page_options: PageOptions) -> io::Result<()> {
        let worker = AuditWorker::start(page_options)?;
        http::serve(self.listener, self.access, move |call| routes::answer(&worker, call))
    }
}
