//! Opening and saving the file, and what a program may read.

use std::fs;

use serde_json::{Value, json};

use super::client::{Playground, Reply};
use super::opened;
use crate::folder::Folder;

fn version(play: &Playground) -> Value {
    play.get("/api/session").json()["file"]["version"].clone()
}

fn save(play: &Playground, source: &str, version: &Value) -> Reply {
    play.post("/api/save", &json!({ "source": source, "version": version })).reply()
}

#[test]
fn a_file_is_decoded_and_saved_with_its_own_line_breaks() {
    let folder = Folder::with("t.compass", "");
    fs::write(folder.path("t.compass"), b"A\xB0B\r\n").unwrap();
    let play = Playground::start(&folder, &["play", "t.compass"]);
    assert_eq!(play.get("/api/session").json()["file"]["source"], "A°B\n");
    let saved = save(&play, "B°A\n", &version(&play)).json();
    assert_eq!(saved, json!({ "saved": true, "version": version(&play) }));
    assert_eq!(folder.read("t.compass"), "B°A\r\n");
    assert_eq!(folder.names(), ["t.compass"]);
}

#[test]
fn a_change_on_disk_is_overwritten_only_on_purpose() {
    let (folder, play) = opened(&[]);
    let loaded = version(&play);
    folder.write("t.geom", "theirs");
    let conflict = save(&play, "mine", &loaded).json();
    assert_eq!(conflict["saved"], false);
    assert_eq!(folder.read("t.geom"), "theirs");
    assert_eq!(save(&play, "mine", &conflict["version"]).json()["saved"], true);
    assert_eq!(folder.read("t.geom"), "mine");
}

#[test]
fn only_the_opened_file_is_written() {
    let folder = Folder::with("other.geom", ".");
    let request = json!({ "source": "x", "version": null, "path": "other.geom" });
    let bare = Playground::start(&folder, &["play"]);
    assert_eq!(bare.post("/api/save", &request).reply().code, 403);
    let play = Playground::start(&folder, &["play", "new.geom"]);
    assert_eq!(folder.names(), ["other.geom"]);
    assert_eq!(play.post("/api/save", &request).reply().json()["saved"], true);
    assert_eq!([folder.read("new.geom"), folder.read("other.geom")], ["x", "."]);
}

#[cfg(unix)]
#[test]
fn saving_keeps_the_mode_and_the_link_and_spares_a_read_only_file() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = Folder::with("real.geom", ".");
    let real = folder.path("real.geom");
    symlink(&real, folder.path("link.geom")).unwrap();
    fs::set_permissions(&real, fs::Permissions::from_mode(0o640)).unwrap();
    let play = Playground::start(&folder, &["play", "link.geom"]);
    assert_eq!(save(&play, "new", &version(&play)).json()["saved"], true);
    assert_eq!(real.metadata().unwrap().permissions().mode() & 0o777, 0o640);
    assert!(folder.path("link.geom").is_symlink());

    fs::set_permissions(&real, fs::Permissions::from_mode(0o440)).unwrap();
    assert!(save(&play, "newer", &version(&play)).body.contains("read-only"));
    assert_eq!(folder.read("real.geom"), "new");
}

/// The message of the error that importing `module` gives, if it gives one.
fn import(play: &Playground, module: &str, path: &str) -> Option<String> {
    let source = format!("m:Import {module}\noutput:NewList m.value\n");
    let answer =
        play.job(&json!({ "job": "run", "language": "cns", "source": source, "path": path }));
    assert!(answer["refused"].is_null(), "{answer}");
    answer["error"]["message"].as_str().map(str::to_owned)
}

#[test]
fn a_program_reads_only_inside_the_opened_folder() {
    const MODULE: &str = "value:NewList one\n";
    let folder = Folder::with("secret.cns", MODULE);
    fs::create_dir_all(folder.path("work/parts")).unwrap();
    folder.write("work/parts/tools.cns", MODULE);
    let play = Playground::start(&folder, &["play", "work/t.cns"]);
    assert_eq!(import(&play, "parts/tools", "t.cns"), None);
    assert_eq!(import(&play, "parts/../parts/tools", "t.cns"), None);

    let is_refused = |module: &str, path: &str| {
        import(&play, module, path).is_some_and(|message| message.contains("only inside"))
    };
    assert!(is_refused("../secret", "t.cns"));
    assert!(is_refused("../absent", "t.cns"));
    assert!(is_refused("secret", "../t.cns"));
    assert!(is_refused(folder.path("secret").to_str().unwrap(), "t.cns"));
    #[cfg(unix)]
    {
        use std::os::unix::fs::symlink;
        symlink("../secret.cns", folder.path("work/link.cns")).unwrap();
        symlink("..", folder.path("work/up")).unwrap();
        assert!(is_refused("link", "t.cns") && is_refused("up/secret", "t.cns"));
    }
}

#[test]
fn with_no_file_only_the_modules_of_the_examples_can_be_read() {
    let folder = Folder::with("tools.cns", "value:NewList one\n");
    let play = Playground::start(&folder, &["play"]);
    assert!(import(&play, "tools", "t.cns").unwrap().contains("cannot find"));
    let examples = play.get("/api/examples").json();
    let mean = examples.as_array().unwrap().iter().find(|it| it["name"] == "mean.cns").unwrap();
    assert_eq!(mean["input"], include_str!("../../../examples/inputs/numbers.txt"));
    let request = json!({ "job": "run", "language": "cns", "source": mean["source"], "input": "(1, 0)\n(5, 0)" });
    let answer = play.job(&request);
    assert!(answer["output"].as_str().unwrap().starts_with("(3"), "{answer}");
}
