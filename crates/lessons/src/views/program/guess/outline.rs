//! The functions of a program and its top level, as far as its tokens and indentation tell.

use lcs_lab_core::rule::token::{self, Class};

/// The tokens of one statement, and how far it is indented.
#[derive(Clone)]
pub struct Statement<'a> {
    pub indent: usize,
    pub words: Vec<&'a str>,
}

pub struct Parameter<'a> {
    pub name: &'a str,
    pub hint: Vec<&'a str>,
}

/// A function at the top level, or a method.
pub struct Function<'a> {
    pub name: &'a str,
    pub class: Option<&'a str>,
    /// Those that a call must give.
    pub parameters: Vec<Parameter<'a>>,
    pub body: Vec<&'a str>,
}

pub struct Outline<'a> {
    pub text: &'a str,
    pub statements: Vec<Statement<'a>>,
    pub functions: Vec<Function<'a>>,
    /// The tokens outside any function or class.
    pub top: Vec<&'a str>,
}

fn depth_change(word: &str) -> i32 {
    i32::from(matches!(word, "(" | "[" | "{")) - i32::from(matches!(word, ")" | "]" | "}"))
}

fn statements(text: &str) -> Vec<Statement<'_>> {
    let mut all: Vec<Statement> = Vec::new();
    let (mut depth, mut start) = (0, Some(0));
    for token in token::scan(text) {
        match (token.class, start) {
            (Class::Newline, _) if depth <= 0 => start = Some(token.span.end),
            (Class::Space | Class::Comment | Class::Newline, _) => {}
            (_, Some(line)) => {
                all.push(Statement { indent: token.span.start - line, words: vec![token.text] });
                (depth, start) = (depth_change(token.text), None);
            }
            (_, None) => {
                all.last_mut().into_iter().for_each(|statement| statement.words.push(token.text));
                depth += depth_change(token.text);
            }
        }
    }
    all
}

/// What stands between the commas in the brackets that `words` start with.
pub fn arguments<'a, 'w>(words: &'w [&'a str]) -> Vec<&'w [&'a str]> {
    let (mut all, mut depth, mut start) = (Vec::new(), 0, 1);
    for (place, word) in words.iter().enumerate() {
        depth += depth_change(word);
        if depth <= 0 || depth == 1 && *word == "," {
            all.extend(words.get(start..place).filter(|argument| !argument.is_empty()));
            start = place + 1;
        }
        if depth <= 0 {
            break;
        }
    }
    all
}

/// Whether `words` have these in a row.
pub fn has(words: &[&str], run: &[&str]) -> bool {
    words.windows(run.len()).any(|window| window == run)
}

impl<'a> Outline<'a> {
    pub fn of(text: &'a str) -> Self {
        let statements = statements(text);
        let (mut functions, mut top) = (Vec::<Function>::new(), Vec::new());
        let (mut class, mut within) = (None, None);
        for Statement { indent, words } in &statements {
            within = within.filter(|header| indent > header);
            class = class.filter(|_| *indent > 0);
            match (&words[..], functions.last_mut()) {
                (_, Some(function)) if within.is_some() => function.body.extend(words),
                (["class", name, ..], _) => class = Some(*name),
                (["def", name, rest @ ..], _) => {
                    let required = arguments(rest).into_iter().filter(|words| {
                        !words.contains(&"=")
                            && !matches!(words[0], "self" | "cls" | "*" | "**" | "/")
                    });
                    let parameters = required.map(|words| Parameter {
                        name: words[0],
                        hint: words.iter().skip(2).copied().collect(),
                    });
                    let header = rest
                        .iter()
                        .rposition(|word| *word == ":")
                        .filter(|&colon| colon + 1 < rest.len());
                    let body = header.map_or(Vec::new(), |_| rest.to_vec());
                    functions.push(Function {
                        name,
                        class,
                        parameters: parameters.collect(),
                        body,
                    });
                    within = Some(*indent);
                }
                _ if class.is_none() => top.extend(words),
                _ => {}
            }
        }
        Self { text, statements, functions, top }
    }

    /// What the last plain assignment to `name` gives it.
    pub fn assigned(&self, name: &str) -> Option<&[&'a str]> {
        self.statements.iter().rev().find_map(|statement| match &statement.words[..] {
            [target, "=", value @ ..] if *target == name => Some(value),
            _ => None,
        })
    }

    /// The least size of a list that is made with a number, as in `[0] * 1001` or `range(MAX)`.
    pub fn fixed_size(&self) -> Option<i64> {
        let number = |word: &str| {
            let word = self.assigned(word).and_then(<[_]>::first).map_or(word, |value| value);
            word.parse().ok().filter(|size| *size >= 20)
        };
        let lists = self.statements.iter().filter(|statement| has(&statement.words, &["=", "["]));
        let runs = lists.flat_map(|statement| statement.words.windows(3));
        runs.filter_map(|run| match run {
            ["]", "*", size] | ["range" | "*", "(", size] => number(size),
            _ => None,
        })
        .min()
    }

    /// A table of the top level that a function fills, if the program also calls one itself.
    pub fn kept_table(&self) -> Option<&'a str> {
        let is_filled = |name: &str, function: &Function| {
            has(&function.body, &[name, "["])
                && has(&function.body, &["]", "="])
                && !has(&function.body, &[name, "="])
                && function.parameters.iter().all(|parameter| parameter.name != name)
        };
        let made = self.top.windows(3).filter(|run| matches!(run, [_, "=", "[" | "{"]));
        made.map(|run| run[0])
            .take(20)
            .find(|name| self.functions.iter().any(|function| is_filled(name, function)))
            .filter(|_| self.makes_a_call())
    }

    /// Whether the top level calls any of the functions.
    pub fn makes_a_call(&self) -> bool {
        self.functions.iter().any(|function| {
            has(&self.top, &[function.name, "("]) || has(&self.top, &["target", "=", function.name])
        })
    }
}
