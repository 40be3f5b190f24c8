//! The playground's server: whom it answers, and what it serves.

mod client;
mod files;
mod runs;

use std::fs;
use std::net::TcpListener;

use serde_json::json;

use crate::folder::{Folder, in_project};
use client::Playground;

const ROUTES: [&str; 6] = [
    "GET /api/session",
    "GET /api/examples",
    "GET /api/thumbnail/light/pentagon.geom",
    "POST /api/job",
    "POST /api/stop",
    "POST /api/save",
];

fn opened(arguments: &[&str]) -> (Folder, Playground) {
    let folder = Folder::with("t.geom", ".\n");
    let playground = Playground::start(&folder, &[&["play", "t.geom"], arguments].concat());
    (folder, playground)
}

#[test]
fn the_address_is_on_loopback_with_a_new_token_each_time() {
    let [(_, first), (_, second)] = [opened(&[]), opened(&[])];
    assert!(first.host.starts_with("127.0.0.1:"));
    assert_eq!(first.token.len(), 32);
    assert_ne!(first.token, second.token);
}

#[test]
fn the_page_needs_no_token_holds_none_and_comes_with_its_safeguards() {
    let (_folder, play) = opened(&[]);
    let page = play.request("GET /", &format!("Host: {}\r\n", play.host), "").reply();
    assert_eq!(page.body, include_str!("../../../web/playground/index.html"));
    for safeguard in
        ["default-src 'none'", "script-src 'self';", "frame-ancestors 'none'", "nosniff"]
    {
        assert!(page.head.contains(safeguard), "{safeguard}");
    }
    assert!(!page.head.contains("Access-Control") && !page.head.contains(&play.token));
    assert!(play.get("/routes.js").head.contains("text/javascript"));
    for path in ["/t.geom", "/../package.json", "/vendor/../../Cargo.toml", "/api/t.geom"] {
        assert_eq!(play.get(path).code, 404, "{path}");
    }
}

#[test]
fn head_gets_the_headers_of_get_and_no_body() {
    let (_folder, play) = opened(&[]);
    for path in ["/", "/routes.js", "/absent", "/api/session", "/api/job"] {
        let reply = play.request(&format!("HEAD {path}"), &play.headers(), "").reply();
        assert_eq!((reply.head, &*reply.body), (play.get(path).head, ""), "{path}");
    }
}

#[test]
fn a_wrong_method_is_told_the_right_ones() {
    let (_folder, play) = opened(&[]);
    for (line, allowed) in
        [("POST /", "GET, HEAD"), ("PUT /api/session", "GET, HEAD"), ("GET /api/save", "POST")]
    {
        let reply = play.request(line, &play.headers(), "").reply();
        assert_eq!(reply.code, 405, "{line}");
        assert!(reply.head.contains(&format!("\r\nAllow: {allowed}\r\n")), "{}", reply.head);
    }
}

#[test]
fn every_route_needs_the_whole_token() {
    let (_folder, play) = opened(&[]);
    let wrong = ["", &play.token[..31], &format!("{}0", play.token), &"0".repeat(32)];
    for route in ROUTES {
        assert_eq!(play.request(route, &format!("Host: {}\r\n", play.host), "").reply().code, 401);
        for token in wrong {
            let headers = play.headers().replace(&play.token, token);
            assert_eq!(play.request(route, &headers, "{}").reply().code, 401, "{route}");
        }
    }
}

#[test]
fn another_host_or_origin_is_refused_even_with_the_token() {
    let (_folder, play) = opened(&[]);
    let (own, token) = (&play.host, &play.token);
    let port = own.split_once(':').unwrap().1;
    let code = |route: &str, site: &str| {
        play.request(route, &format!("{site}Authorization: Bearer {token}\r\n"), "").reply().code
    };
    for site in [
        String::new(),
        format!("Host: site.invalid:{port}\r\n"),
        format!("Host: localhost.invalid:{port}\r\n"),
        "Host: 127.0.0.1\r\n".to_owned(),
        format!("Host: {own}\r\nHost: site.invalid\r\n"),
        format!("Host: {own}\r\nOrigin: http://site.invalid\r\n"),
        format!("Host: {own}\r\nOrigin: http://127.0.0.1:1\r\n"),
        format!("Host: {own}\r\nOrigin: null\r\n"),
    ] {
        for route in ROUTES.into_iter().chain(["GET /", "OPTIONS /api/job"]) {
            assert_eq!(code(route, &site), 403, "{route} {site}");
        }
    }
    let by_name = format!("Host: localhost:{port}\r\nOrigin: http://localhost:{port}\r\n");
    assert_eq!(code("GET /api/session", &by_name), 200);
}

#[test]
fn a_request_that_is_too_large_or_malformed_is_refused() {
    let (_folder, play) = opened(&[]);
    let code = |more: &str| {
        play.send(&format!("POST /api/job HTTP/1.1\r\n{}{more}\r\n", play.headers())).reply().code
    };
    assert_eq!(code("Content-Length: 4194305\r\n"), 413);
    assert_eq!(code("Transfer-Encoding: chunked\r\n"), 411);
    assert_eq!(code("Content-Length: -1\r\n"), 411);
    assert_eq!(code(&format!("Cookie: {}\r\n", "x".repeat(70_000))), 431);
    assert_eq!(code("no header\r\n"), 400);
    assert_eq!(play.post("/api/save", &json!([])).reply().code, 400);
    assert!(
        play.request("POST /api/job", &play.headers(), "{").reply().json()["refused"].is_string()
    );
}

#[test]
fn idle_and_slow_connections_give_way() {
    let (_folder, play) = opened(&[]);
    let mut idle: Vec<_> =
        (0..100).map(|n| play.send(if n < 50 { "" } else { "GET / HT" })).collect();
    assert_eq!(play.get("/api/session").code, 200);
    assert_eq!(idle.remove(0).text(), "");
}

#[test]
fn a_connection_that_is_kept_needs_the_token_for_each_request() {
    let (_folder, play) = opened(&[]);
    let keeping = format!("{}Connection: keep-alive\r\n", play.headers());
    let next = |headers: &str| format!("GET /api/session HTTP/1.1\r\n{headers}\r\n");
    let code = |headers: &str| {
        let first = play.request("POST /api/versions", &keeping, "[]");
        first.follow_with(&next(headers)).reply().code
    };
    assert_eq!(code(&keeping), 200);
    assert_eq!(code(&keeping.replace(&play.token, "")), 401);
}

#[test]
fn a_port_in_use_is_reported() {
    let taken = TcpListener::bind("127.0.0.1:0").unwrap();
    let port = taken.local_addr().unwrap().port().to_string();
    let ran = Folder::with("t.geom", ".").run(&["t.geom", "-i", "--no-open", "--port", &port]);
    ran.ends(1, &format!("cannot listen on port {port}"));
}

#[test]
fn an_interactive_run_opens_paused_with_its_settings() {
    let folder = Folder::with("t.txt", "output:NewList input\n");
    folder.write("in.txt", "hello");
    let line = "run t.txt -i -d --seed 7 --lang cns --input in.txt --flags 3 --check 1==1";
    let play = Playground::start(&folder, &line.split(' ').collect::<Vec<_>>());
    let session = play.get("/api/session").json();
    let settings = ["paused", "debug", "seed", "claims"].map(|key| &session[key]);
    assert_eq!(json!(settings), json!([true, true, 7, ["1==1"]]));
    let file = ["name", "language", "input", "flags"].map(|key| &session["file"][key]);
    assert_eq!(json!(file), json!(["t.txt", "cns", "hello", 3]));
}

#[test]
fn an_interactive_run_refuses_what_it_would_ignore() {
    let folder = Folder::with("t.geom", ".");
    for flag in
        ["--watch", "--allow-net", "--strict", "--animate", "--no-figure", "--pick-anywhere"]
    {
        folder.run(&["t.geom", "-i", "--no-open", flag]).ends(2, flag);
    }
    folder.run(&["t.geom", "--no-open"]).ends(2, "--interactive");
}

#[test]
fn the_gallery_has_every_example_with_its_picture() {
    let (_folder, play) = opened(&[]);
    let examples = play.get("/api/examples").json();
    let examples = examples.as_array().unwrap();
    for entry in fs::read_dir(in_project("examples")).unwrap() {
        let path = entry.unwrap().path();
        if porism::Language::from_path(&path).is_none() {
            continue;
        }
        let name = path.file_name().unwrap().to_str().unwrap();
        let example = examples.iter().find(|it| it["name"] == name).expect(name);
        assert_eq!(example["source"], fs::read_to_string(&path).unwrap());
        let thumbnail = play.get(&format!("/api/thumbnail/dark/{name}"));
        assert_eq!(thumbnail.body.starts_with("<svg"), example["hasThumbnail"], "{name}");
    }
}
