//! Keeps out other users of this machine, and other sites that are open in the same browser.

use std::io;

use hyper::HeaderMap;
use hyper::header::{HOST, ORIGIN};
use sha2::{Digest, Sha256};

pub struct AccessCheck {
    port: u16,
    key: String,
}

impl AccessCheck {
    pub fn new(port: u16) -> io::Result<Self> {
        let mut random = [0_u8; 16];
        getrandom::fill(&mut random).map_err(|error| io::Error::other(error.to_string()))?;
        Ok(Self { port, key: format!("{:032x}", u128::from_be_bytes(random)) })
    }

    pub fn address(&self) -> String {
        format!("http://127.0.0.1:{}/{}/", self.port, self.key)
    }

    /// The path after the key, for a request that may come in.
    pub fn admit<'p>(&self, path: &'p str, headers: &HeaderMap) -> Option<&'p str> {
        // A site can point its own name at this machine, but the browser then sends that name.
        let mut hosts = headers.get_all(HOST).iter();
        let (Some(host), None) = (hosts.next(), hosts.next()) else { return None };
        let own_names = ["127.0.0.1", "localhost"].map(|name| format!("{name}:{}", self.port));
        let host = own_names.iter().find(|name| host == name.as_str())?;
        let own_origin = format!("http://{host}");
        if headers.get_all(ORIGIN).iter().any(|origin| origin != own_origin.as_str()) {
            return None;
        }
        let (key, rest) = path.strip_prefix('/')?.split_once('/')?;
        // The time that it takes to compare two digests tells nothing of the key.
        (Sha256::digest(key) == Sha256::digest(&self.key)).then_some(rest)
    }
}
