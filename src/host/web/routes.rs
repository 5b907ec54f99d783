//! What each path answers. The paths are a promise.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use http_body_util::Full;
use hyper::body::{Bytes, Incoming};
use hyper::header::{self, HeaderValue};
use hyper::{Method, Request, Response, StatusCode};
use serde::Serialize;
use tokio::sync::OnceCell;

use crate::gsdml::{self, Gsdml};
use crate::host::handle::Handle;
use crate::monitor::metrics::metrics;
use crate::monitor::trace::Trace;

/// The file takes time and memory, so it is made when it is first asked for.
pub(crate) type GsdmlWriter = Arc<dyn Fn() -> Result<Gsdml, gsdml::Error> + Send + Sync>;
type Answer = Response<Full<Bytes>>;

const TEXT: &str = "text/plain; charset=utf-8";
const FILES: [(&str, &str, &str); 4] = [
    ("/", "text/html; charset=utf-8", include_str!("../../monitor/page/index.html")),
    ("/page.css", "text/css; charset=utf-8", include_str!("../../monitor/page/page.css")),
    ("/page.js", "text/javascript; charset=utf-8", include_str!("../../monitor/page/page.js")),
    ("/icon.svg", "image/svg+xml", include_str!("../../monitor/page/icon.svg")),
];

pub(super) struct Site {
    pub device: Handle,
    pub gsdml: GsdmlWriter,
    /// Its name and its content, or why there is none.
    pub gsdml_file: OnceCell<Result<(String, Bytes), String>>,
    pub trace: Mutex<Trace>,
}

fn content(kind: &'static str, body: impl Into<Bytes>) -> Answer {
    let mut answer = Response::new(Full::new(body.into()));
    for (name, value) in [
        (header::CONTENT_TYPE, kind),
        (header::CACHE_CONTROL, "no-store"),
        (header::CONTENT_SECURITY_POLICY, "default-src 'self'"),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
        (header::ALLOW, "GET, HEAD"),
    ] {
        answer.headers_mut().insert(name, HeaderValue::from_static(value));
    }
    answer
}

fn failure(status: StatusCode, text: &str) -> Answer {
    let mut answer = content(TEXT, format!("{text}\n"));
    *answer.status_mut() = status;
    answer
}

fn json(value: &impl Serialize) -> Answer {
    content("application/json", serde_json::to_vec(value).unwrap_or_default())
}

fn download(name: &str, mut answer: Answer) -> Answer {
    let disposition = HeaderValue::try_from(format!("attachment; filename=\"{name}\""));
    answer.headers_mut().extend(disposition.map(|value| (header::CONTENT_DISPOSITION, value)));
    answer
}

impl Site {
    fn trace(&self) -> MutexGuard<'_, Trace> {
        self.trace.lock().unwrap_or_else(PoisonError::into_inner)
    }

    async fn gsdml(&self) -> Answer {
        let write = || async {
            let writer = self.gsdml.clone();
            let gsdml = tokio::task::spawn_blocking(move || writer()).await.map_err(|error| error.to_string())?;
            gsdml
                .map(|gsdml| (gsdml.file_name().into(), gsdml.xml().to_owned().into()))
                .map_err(|error| error.to_string())
        };
        match self.gsdml_file.get_or_init(write).await {
            Ok((name, xml)) => download(name, content("application/xml", xml.clone())),
            Err(cause) => failure(StatusCode::INTERNAL_SERVER_ERROR, cause),
        }
    }

    pub async fn answer(&self, request: Request<Incoming>) -> Answer {
        if ![Method::GET, Method::HEAD].contains(request.method()) {
            return failure(StatusCode::METHOD_NOT_ALLOWED, "This page is read-only; use GET.");
        }
        let busy = || failure(StatusCode::SERVICE_UNAVAILABLE, "The gateway is busy or stopping; ask again.");
        match request.uri().path() {
            "/status.json" => self.device.status().await.map_or_else(busy, |status| json(&status)),
            "/metrics" => self
                .device
                .status()
                .await
                .map_or_else(busy, |status| content("text/plain; version=0.0.4; charset=utf-8", metrics(&status))),
            "/trace.json" => match self.trace().answer(request.uri().query()) {
                Some(excerpt) => json(&excerpt),
                None => failure(StatusCode::BAD_REQUEST, "The query is wrong; ask for /trace.json?from=NUMBER."),
            },
            "/trace.log" => download("candump.log", content(TEXT, self.trace().log())),
            "/gsdml.xml" => self.gsdml().await,
            path => match FILES.into_iter().find(|&(known, ..)| known == path) {
                Some((_, kind, text)) => content(kind, text),
                None => failure(StatusCode::NOT_FOUND, "There is no such page; start at /."),
            },
        }
    }
}
