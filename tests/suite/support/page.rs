//! A running `beltcheck open`, and a plain client for it.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};

use serde_json::Value;

use super::Folder;

pub struct Page {
    pub server: Child,
    /// With the port.
    pub host: String,
    pub key: String,
}

pub struct Answer {
    pub status: u16,
    pub body: Vec<u8>,
}

impl Answer {
    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.body).into()
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        assert_eq!(self.status, 200, "{}", self.text());
        serde_json::from_slice(&self.body).unwrap()
    }
}

impl Page {
    pub fn open(folder: &Folder, arguments: &str) -> Self {
        let mut command = folder.command(&format!("open --no-browser {arguments}"));
        let mut server = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        let address =
            BufReader::new(server.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        let (host, key) = address.strip_prefix("http://").unwrap().split_once('/').unwrap();
        Self { server, host: host.into(), key: key.trim_end_matches('/').into() }
    }

    /// `head` is the request's first line and its headers.
    pub fn send(&self, head: &str, body: &[u8]) -> Answer {
        let mut stream = TcpStream::connect(&self.host).unwrap();
        let head = format!("{head}\r\nConnection: close\r\n\r\n");
        stream.write_all(&[head.as_bytes(), body].concat()).unwrap();
        let mut bytes = Vec::new();
        stream.read_to_end(&mut bytes).unwrap();
        let body = bytes.windows(4).position(|four| four == b"\r\n\r\n").unwrap() + 4;
        Answer {
            status: str::from_utf8(&bytes[9..12]).unwrap().parse().unwrap(),
            body: bytes[body..].into(),
        }
    }

    pub fn get(&self, path: &str) -> Answer {
        self.send(&format!("GET /{}/{path} HTTP/1.1\r\nHost: {}", self.key, self.host), b"")
    }

    pub fn post(&self, path: &str, body: impl AsRef<[u8]>) -> Answer {
        let (Self { key, host, .. }, body) = (self, body.as_ref());
        self.send(
            &format!(
                "POST /{key}/{path} HTTP/1.1\r\nHost: {host}\r\nContent-Length: {}",
                body.len()
            ),
            body,
        )
    }

    pub fn report(&self) -> Value {
        self.get("download?format=json").json()
    }
}

impl Drop for Page {
    fn drop(&mut self) {
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}
