//! What the page's user waits for, as its server answers it.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Command, Stdio};
use std::time::Instant;

const TRIAL: &str = r#"{"values": {"belt.designation": "2-SPA1600", "power": "15", "driver.speed": "1450",
    "driver.diameter": "140", "driven.diameter": "280"}}"#;

/// The seconds from starting `open` to the list of drives, and for one change to a trial.
pub fn waits(mut open: Command) -> [f64; 2] {
    let start = Instant::now();
    let mut server = open.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    let address = BufReader::new(server.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    request(&address, "GET", "panels", "");
    request(&address, "GET", "report", "");
    let opening = start.elapsed().as_secs_f64();
    let start = Instant::now();
    request(&address, "POST", "trial/judge", TRIAL);
    let change = start.elapsed().as_secs_f64();
    server.kill().unwrap();
    server.wait().unwrap();
    [opening, change]
}

fn request(address: &str, method: &str, path: &str, body: &str) {
    let (host, key) = address.strip_prefix("http://").unwrap().split_once('/').unwrap();
    let mut stream = TcpStream::connect(host).unwrap();
    let headers = format!("Host: {host}\r\nContent-Length: {}\r\nConnection: close", body.len());
    let text = format!("{method} /{key}{path} HTTP/1.1\r\n{headers}\r\n\r\n{body}");
    stream.write_all(text.as_bytes()).unwrap();
    let mut answer = Vec::new();
    stream.read_to_end(&mut answer).unwrap();
    assert!(answer.starts_with(b"HTTP/1.1 200"), "{}", String::from_utf8_lossy(&answer));
}
