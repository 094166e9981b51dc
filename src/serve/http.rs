//! Turns HTTP into plain calls and replies. It is the only asynchronous code.

use std::convert::Infallible;
use std::io;
use std::net::TcpListener;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use http_body_util::{BodyExt, Full, Limited};
use hyper::body::{Body, Bytes, Incoming};
use hyper::header::{self, HeaderName, HeaderValue};
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper::{Method, Request, Response, StatusCode};
use hyper_util::rt::{TokioIo, TokioTimer};
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use tokio::net::TcpStream;
use tokio::sync::Notify;

use super::access::AccessCheck;
use crate::input::FILE_BYTES;

/// The one path whose body is a file.
pub const UPLOAD: &str = "register";
const FORM_BYTES: u64 = 1 << 20;

/// The report brings its script and its style inline, and the page shows it in a frame.
const POLICY: &str = "default-src 'none'; script-src 'self' 'unsafe-inline'; \
    style-src 'self' 'unsafe-inline'; img-src data:; connect-src 'self'; frame-src 'self'; \
    frame-ancestors 'self'; base-uri 'none'; form-action 'none'";
const HEADERS: [(HeaderName, &str); 4] = [
    (header::CONTENT_SECURITY_POLICY, POLICY),
    (header::CACHE_CONTROL, "no-store"),
    (header::REFERRER_POLICY, "same-origin"),
    (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
];

pub const HTML: &str = "text/html; charset=utf-8";
pub const TEXT: &str = "text/plain; charset=utf-8";

/// A request that the gate has let in.
pub struct HttpRequest {
    pub method: Method,
    /// The path, without the key.
    pub path: String,
    query: String,
    pub body: Bytes,
}

impl HttpRequest {
    pub fn parameter(&self, name: &str) -> Option<String> {
        let mut pairs = form_urlencoded::parse(self.query.as_bytes());
        pairs.find(|(own, _)| own == name).map(|(_, value)| value.into())
    }
}

pub struct Reply {
    status: StatusCode,
    media_type: &'static str,
    body: Vec<u8>,
    file_name: Option<String>,
    is_last: bool,
}

impl Reply {
    pub fn of(media_type: &'static str, body: impl Into<Vec<u8>>) -> Self {
        Self {
            status: StatusCode::OK,
            media_type,
            body: body.into(),
            file_name: None,
            is_last: false,
        }
    }

    pub fn download(file_name: String, body: impl Into<Vec<u8>>) -> Self {
        Self { file_name: Some(file_name), ..Self::of("application/octet-stream", body) }
    }

    /// The page shows the text as it stands.
    pub fn refusal(status: StatusCode, text: impl Into<Vec<u8>>) -> Self {
        Self { status, ..Self::of(TEXT, text) }
    }

    /// A reply with no body, for a request that the page never makes.
    pub fn bare(status: StatusCode) -> Self {
        Self::refusal(status, status.to_string())
    }

    /// The server ends once this has been sent.
    pub fn last() -> Self {
        Self { is_last: true, ..Self::of(TEXT, "") }
    }

    fn into_response(self) -> Response<Full<Bytes>> {
        let mut response = Response::new(Full::from(self.body));
        *response.status_mut() = self.status;
        let headers = response.headers_mut();
        headers.insert(header::CONTENT_TYPE, HeaderValue::from_static(self.media_type));
        headers.extend(HEADERS.map(|(name, value)| (name, HeaderValue::from_static(value))));
        if self.is_last {
            headers.insert(header::CONNECTION, HeaderValue::from_static("close"));
        }
        if let Some(name) = self.file_name {
            let name = utf8_percent_encode(&name, NON_ALPHANUMERIC);
            let value = HeaderValue::try_from(format!("attachment; filename*=UTF-8''{name}"));
            headers.extend(value.map(|value| (header::CONTENT_DISPOSITION, value)));
        }
        response
    }
}

struct Site<F> {
    access: AccessCheck,
    answer: F,
    ended: Notify,
}

/// Answers requests until one ends the server. `answer` may take its time, as each call has a thread of its own.
pub fn serve<F>(listener: TcpListener, access: AccessCheck, answer: F) -> io::Result<()>
where
    F: Fn(&HttpRequest) -> Reply + Send + Sync + 'static,
{
    let site = Arc::new(Site { access, answer, ended: Notify::new() });
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
    listener.set_nonblocking(true)?;
    let served = runtime.block_on(async {
        tokio::spawn(site.clone().accept(tokio::net::TcpListener::from_std(listener)?));
        site.ended.notified().await;
        Ok(())
    });
    // A report that is still being written has nobody left to read it.
    runtime.shutdown_background();
    served
}

impl<F: Fn(&HttpRequest) -> Reply + Send + Sync + 'static> Site<F> {
    async fn accept(self: Arc<Self>, listener: tokio::net::TcpListener) {
        loop {
            match listener.accept().await {
                Ok((stream, _)) => drop(tokio::spawn(self.clone().converse(stream))),
                // With too many connections open, some have to time out first.
                Err(_) => tokio::time::sleep(Duration::from_millis(100)).await,
            }
        }
    }

    async fn converse(self: Arc<Self>, stream: TcpStream) {
        let has_sent_last = AtomicBool::new(false);
        let service = service_fn(|request| async {
            let reply = self.clone().reply_to(request).await.unwrap_or_else(Reply::bare);
            has_sent_last.fetch_or(reply.is_last, Ordering::Relaxed);
            Ok::<_, Infallible>(reply.into_response())
        });
        let mut protocol = http1::Builder::new();
        // A connection that fails is the browser's to try again.
        let _ =
            protocol.timer(TokioTimer::new()).serve_connection(TokioIo::new(stream), service).await;
        if has_sent_last.load(Ordering::Relaxed) {
            self.ended.notify_one();
        }
    }

    async fn reply_to(self: Arc<Self>, request: Request<Incoming>) -> Result<Reply, StatusCode> {
        let (head, body) = request.into_parts();
        let path =
            self.access.admit(head.uri.path(), &head.headers).ok_or(StatusCode::FORBIDDEN)?;
        let limit = if path == UPLOAD { FILE_BYTES } else { FORM_BYTES };
        if body.size_hint().lower() > limit {
            return Err(StatusCode::PAYLOAD_TOO_LARGE);
        }
        let body = Limited::new(body, limit as usize).collect().await;
        let call = HttpRequest {
            method: head.method,
            path: path.into(),
            query: head.uri.query().unwrap_or_default().into(),
            body: body.map_err(|_| StatusCode::BAD_REQUEST)?.to_bytes(),
        };
        let answered = tokio::task::spawn_blocking(move || (self.answer)(&call)).await;
        answered.map_err(|_| StatusCode::INTERNAL_SERVER_ERROR)
    }
}
