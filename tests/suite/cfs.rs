//! `porism compile`, and `porism run` on a script: flags, files and exit codes.

use std::fs;

use assert_cmd::Command;
use tempfile::TempDir;

const FACE: &str = "main() return sin(#Ds#)\nother() return cos(#Dm#)";

struct Folder(TempDir);

impl Folder {
    fn with(files: &[(&str, &str)]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        for (name, text) in files {
            let path = folder.path().join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
        }
        Folder(folder)
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    /// Standard output and standard error. Standard input holds `FACE`.
    #[track_caller]
    fn porism(&self, arguments: &str, exit: i32) -> [String; 2] {
        let mut command = Command::new(env!("CARGO_BIN_EXE_porism"));
        command.current_dir(&self.0).args(arguments.split(' ')).write_stdin(FACE);
        let output = command.assert().code(exit).get_output().clone();
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap())
    }
}

#[test]
fn compile_and_run_print_the_expression_and_write_no_file() {
    let folder = Folder::with(&[("face.CFS", FACE), ("face.txt", FACE)]);
    for arguments in
        ["compile face.CFS", "compile - -o -", "run face.CFS", "run face.txt", "run - --lang cfs"]
    {
        assert_eq!(folder.porism(arguments, 0), ["(sin(#Ds#))\n", ""], "{arguments}");
    }
    assert_eq!(fs::read_dir(&folder.0).unwrap().count(), 2);
}

#[test]
fn flags_pick_the_function_the_folders_and_the_style() {
    let script = "include tool\nmain() return tool(size)";
    let folder = Folder::with(&[("a.cfs", script), ("lib/tool.cfs", "tool(x) return x * (1 + 1)")]);
    assert_eq!(folder.porism("compile - -m other", 0)[0], "(cos(#Dm#))\n");
    assert_eq!(folder.porism("compile a.cfs -i none -i lib -c --plain", 0)[0], "(size*(1+1))\n");
    assert!(folder.porism("compile a.cfs -i lib", 1)[1].contains("`size` is not defined"));
}

#[test]
fn an_output_file_is_replaced_only_by_a_good_expression() {
    let folder = Folder::with(&[("face.cfs", FACE), ("bad.cfs", "main() return 1 / 0")]);
    assert_eq!(folder.porism("compile face.cfs -o out.txt", 0), ["", ""]);
    folder.porism("compile bad.cfs -o out.txt", 1);
    folder.porism("run face.cfs -o run.txt", 0);
    assert_eq!([folder.read("out.txt"), folder.read("run.txt")], ["(sin(#Ds#))\n"; 2]);
    assert!(folder.porism("compile face.cfs -o no/out", 1)[1].contains("there is no folder"));
}

#[test]
fn neither_the_script_nor_an_included_file_is_overwritten() {
    let folder = Folder::with(&[("a.cfs", "include face"), ("face.cfs", FACE)]);
    folder.porism("compile a.cfs -o ./a.cfs", 2);
    folder.porism("compile a.cfs -o face.cfs", 2);
    assert_eq!([folder.read("a.cfs"), folder.read("face.cfs")], ["include face", FACE]);
}

#[test]
fn warnings_stages_and_statistics_go_to_standard_error() {
    let folder = Folder::with(&[("a.cfs", "main() spare = 1 return #Ds#")]);
    let [expression, notes] = folder.porism("compile a.cfs -d --stats", 0);
    assert_eq!(expression, "(#Ds#)\n");
    for words in ["read: a.cfs", "warning: `spare` is never used", "6 characters", "100%  main()"] {
        assert!(notes.contains(words), "no {words:?} in {notes}");
    }
}

#[test]
fn the_version_needs_no_file() {
    let version = format!("porism {}\n", env!("CARGO_PKG_VERSION"));
    assert_eq!(Folder::with(&[]).porism("compile -v", 0)[0], version);
}

#[test]
fn wrong_uses_and_limits_have_their_exit_codes() {
    let calls = format!("{}#Ds#{}", "f(".repeat(40), ")".repeat(40));
    let huge = format!("f(x) return sin(x) + cos(x) main() return {calls}");
    let folder = Folder::with(&[("huge.cfs", &huge), ("a.geom", ".")]);
    assert!(folder.porism("compile huge.cfs", 4)[1].contains("1,000,000 characters"));
    folder.porism("run huge.cfs --max-steps 5", 4);
    folder.porism("run - --check 1==1", 2);
    folder.porism("compile a.geom", 2);
}
