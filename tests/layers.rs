//! Imports run one way. This reads them from the source, tests aside.
#![cfg(not(target_arch = "wasm32"))]

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// The modules of the lessons, each of which may import only those before it.
const LESSONS: [&str; 16] = [
    "cell",
    "work",
    "text",
    "settings",
    "input",
    "readings",
    "files",
    "picture",
    "motion",
    "table",
    "lesson",
    "playback",
    "views",
    "classroom",
    "export",
    "marking",
];

/// The modules in a folder, each with those beside it that it imports.
type Imports = BTreeMap<String, BTreeSet<String>>;

fn stem(path: &Path) -> String {
    path.file_stem().unwrap().to_string_lossy().into()
}

/// The code under `path`, without comments, and how many `super`s lead out of each piece.
fn sources(path: &Path, depth: usize) -> Vec<(String, usize)> {
    if stem(path).starts_with("test") {
        return Vec::new();
    }
    if path.is_dir() {
        let entries = path.read_dir().unwrap().map(|entry| entry.unwrap().path());
        return entries
            .flat_map(|inner| sources(&inner, depth + usize::from(stem(&inner) != "mod")))
            .collect();
    }
    let text = std::fs::read_to_string(path).unwrap_or_default();
    let lines = text.lines().take_while(|line| *line != "mod tests {");
    vec![(lines.filter(|line| !line.trim().starts_with("//")).collect::<Vec<_>>().join(" "), depth)]
}

fn is_in_name(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// The first name of each path that follows `prefix`, of which braces can hold several.
fn names_after<'a>(code: &'a str, prefix: &str) -> Vec<&'a str> {
    let starts = code.match_indices(prefix).filter(|(at, _)| !code[..*at].ends_with(':'));
    let paths = starts.map(|(at, _)| &code[at + prefix.len()..]).flat_map(|rest| {
        match rest.strip_prefix('{') {
            Some(group) => group.split(';').next().unwrap().split(',').collect(),
            None => vec![rest],
        }
    });
    paths.filter_map(|path| path.trim().split(|c| !is_in_name(c)).next()).collect()
}

/// `inner` is the folder's path in the crate whose source is at `root`.
fn imports(root: &str, inner: &str) -> Imports {
    let folder = Path::new(root).join(inner);
    let paths: Vec<_> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    let (parent, paths): (Vec<_>, Vec<_>) =
        paths.iter().partition(|path| ["mod", "lib"].contains(&&*stem(path)));
    let parent = &sources(parent[0], 0)[0].0;
    // A name that the parent passes on counts as the module that it is from.
    let mut owners = BTreeMap::new();
    for module in paths.iter().map(|path| stem(path)) {
        let passed_on = names_after(parent, &format!("use {module}::"));
        owners.extend(
            passed_on.into_iter().chain([&*module]).map(|name| (name.to_owned(), module.clone())),
        );
    }
    let absolute = format!("crate::{inner}::").replace("::::", "::");
    let of = |path: &Path| {
        let mut found = BTreeSet::new();
        for (code, depth) in sources(path, 1) {
            for prefix in [&absolute, &"super::".repeat(depth)] {
                found.extend(
                    names_after(&code, prefix)
                        .into_iter()
                        .filter_map(|name| owners.get(name))
                        .cloned(),
                );
            }
        }
        found.remove(&stem(path));
        (stem(path), found)
    };
    paths.into_iter().map(|path| of(path)).collect()
}

/// What is left when modules that import nothing, or that nothing imports, are taken away in turn.
fn circles(mut imports: Imports) -> Imports {
    loop {
        let before = imports.clone();
        imports.retain(|name, used| {
            used.retain(|other| before.contains_key(other));
            !used.is_empty() && before.values().any(|others| others.contains(name))
        });
        if imports == before {
            return imports;
        }
    }
}

#[test]
fn no_modules_import_one_another_in_a_circle() {
    for (root, inner) in [
        ("crates/core/src", ""),
        ("crates/core/src", "engine"),
        ("crates/core/src", "rule"),
        ("crates/lessons/src", ""),
        ("src", ""),
        ("src", "components"),
    ] {
        let imports = imports(root, inner);
        assert!(imports.values().flatten().count() > 1, "no imports were read in {root}/{inner}");
        assert_eq!(circles(imports), Imports::new(), "in {root}/{inner}");
    }
}

#[test]
fn a_circle_is_found() {
    let pairs = [("a", "b"), ("b", "c"), ("c", "b")];
    let imports = pairs.map(|(name, used)| (name.into(), [used.into()].into()));
    assert!(circles(imports.into()).keys().eq(["b", "c"]));
}

#[test]
fn each_layer_of_the_lessons_imports_only_those_below_it() {
    let place = |name: &str| LESSONS.iter().position(|layer| *layer == name).expect(name);
    let mut imports = imports("crates/lessons/src", "");
    imports.remove("testing");
    for (name, used) in &imports {
        for other in used {
            assert!(place(other) < place(name), "{name} imports {other}");
        }
    }
    // An export takes a lesson as it is offered, and knows no view.
    assert!(!imports["export"].contains("views") && !imports["classroom"].contains("views"));
}
