//! One compiled file, with what its text shows without running it.

use std::sync::Arc;

use foldhash::{HashMap, HashSet};
use rhai::{AST, ASTNode, Expr, FnCallExpr, FnPtr, ImmutableString, Module, Position, ScriptFuncDef, Stmt, StmtBlock};

use super::fault;
use crate::base::problem::Problem;
use crate::base::source::Source;

/// The functions that give a word of the plan as a plain string.
const PLAIN_WORDS: [&str; 4] = ["case_of", "kind_of", "plain", "need"];
/// The name under which a `return` or a `break` is kept among the calls.
pub const LEAVES: &str = "return";

pub struct Unit {
    pub ast: AST,
    pub source: Arc<Source>,
    /// Whether it came with the program.
    pub is_ours: bool,
    /// Where the text of each string literal lies in memory. Every copy of a literal shares it.
    pub literals: HashSet<usize>,
    /// Those that are compared directly with a word of the plan.
    spelt_literals: HashSet<usize>,
    /// The calls in each function and closure, and under the empty name those outside any.
    pub calls: HashMap<String, Vec<Call>>,
    /// Each function that is not a closure, with its body.
    pub functions: Vec<(Arc<ScriptFuncDef>, Arc<Expr>)>,
}

/// A call, or the mention of a closure.
pub struct Call {
    pub name: ImmutableString,
    pub position: Position,
    /// Its first argument: empty if it has none, and `None` if that is not a string literal.
    pub literal: Option<ImmutableString>,
    /// Where the outermost loop around it starts.
    pub in_loop: Option<Position>,
}

impl Unit {
    /// Fails on what Rhai would work out otherwise than an engineer reads it.
    pub fn new(ast: AST, source: &Arc<Source>, is_ours: bool) -> Result<Self, Problem> {
        let (literals, spelt_literals, calls, functions) = Default::default();
        let source = Arc::clone(source);
        let mut unit = Self { ast: AST::empty(), source, is_ours, literals, spelt_literals, calls, functions };
        for function in ast.iter_fn_def() {
            // Rhai walks only whole trees, and shows a function's body in no other way.
            let mut alone = Module::new();
            alone.set_script_fn(Arc::clone(function));
            let statements = unit.survey(&function.name, &AST::new([], alone))?;
            if !is_closure(&function.name) {
                unit.functions.push((Arc::clone(function), Arc::new(block(statements))));
            }
        }
        unit.survey("", &ast.clone_statements_only())?;
        Ok(Self { ast, ..unit })
    }

    /// Notes what a function or a script holds, and gives its statements. Functions of one name are noted as one.
    fn survey(&mut self, name: &str, tree: &AST) -> Result<Vec<Stmt>, Problem> {
        let (mut calls, mut statements, mut visited) = (Vec::new(), Vec::new(), Ok(()));
        tree.walk(&mut |path| {
            if let [ASTNode::Stmt(statement)] = path {
                statements.push((*statement).clone());
            }
            visited = self.visit(path, &mut calls);
            visited.is_ok()
        });
        self.calls.entry(name.to_owned()).or_default().extend(calls);
        visited.map(|()| statements)
    }

    fn visit(&mut self, path: &[ASTNode], calls: &mut Vec<Call>) -> Result<(), Problem> {
        let mut note = |name: &str, position: &Position, literal| {
            let in_loop = path.iter().find(|node| is_loop(node)).map(ASTNode::position);
            calls.push(Call { name: name.into(), position: *position, literal, in_loop });
        };
        match path.last() {
            Some(ASTNode::Expr(Expr::StringConstant(text, _))) => drop(self.literals.insert(address(text))),
            Some(ASTNode::Expr(Expr::DynamicConstant(value, position))) => {
                if let Some(closure) = value.read_lock::<FnPtr>() {
                    note(closure.fn_name(), position, None);
                }
            }
            Some(ASTNode::Stmt(Stmt::Return(.., position) | Stmt::BreakLoop(.., position))) => {
                // `continue` is Rhai's `break` without this flag.
                let goes_on = matches!(path.last(), Some(ASTNode::Stmt(Stmt::BreakLoop(_, flags, _))) if !flags.contains(rhai::ASTFlags::BREAK));
                if !goes_on {
                    note(LEAVES, position, None);
                }
            }
            Some(
                ASTNode::Expr(Expr::FnCall(call, position) | Expr::MethodCall(call, position))
                | ASTNode::Stmt(Stmt::FnCall(call, position)),
            ) => {
                if is_power_of_negation(call, *position, &self.source) {
                    return Err(Problem::new("a minus sign before a power would be raised with it")
                        .at(&fault::place(&self.source, *position))
                        .help("say which is meant: `-(x ** 2)` or `(-x) ** 2`"));
                }
                if ["==", "!=", "contains"].contains(&call.name.as_str()) && call.args.iter().any(is_plain_word) {
                    self.spelt_literals.extend(call.args.iter().flat_map(strings_in).map(address));
                }
                let first = call.args.first().map(|first| strings_in(first).first().copied().cloned());
                note(&call.name, position, first.unwrap_or(Some(ImmutableString::new())));
            }
            _ => {}
        }
        Ok(())
    }

    pub fn has_literal(&self, text: &ImmutableString) -> bool {
        self.literals.contains(&address(text))
    }

    pub fn compares_with_word(&self, text: &ImmutableString) -> bool {
        self.spelt_literals.contains(&address(text))
    }

    pub fn mentions(&self, name: &str) -> bool {
        self.defines(name) || self.calls.values().flatten().any(|call| call.name == name)
    }

    pub fn defines(&self, name: &str) -> bool {
        self.calls.contains_key(name)
    }
}

pub fn address(text: &ImmutableString) -> usize {
    text.as_str().as_ptr().addr()
}

pub fn block(statements: Vec<Stmt>) -> Expr {
    Expr::Stmt(Box::new(StmtBlock::new(statements, Position::NONE, Position::NONE)))
}

pub fn is_closure(name: &str) -> bool {
    name.starts_with("anon$")
}

fn is_loop(node: &ASTNode) -> bool {
    matches!(node, ASTNode::Stmt(Stmt::For(..) | Stmt::While(..) | Stmt::Do(..)))
}

fn is_plain_word(expression: &Expr) -> bool {
    match expression {
        Expr::FnCall(call, _) | Expr::MethodCall(call, _) => PLAIN_WORDS.contains(&call.name.as_str()),
        Expr::Dot(chain, ..) => is_plain_word(&chain.rhs),
        _ => false,
    }
}

/// A string literal, or those of a list.
fn strings_in(expression: &Expr) -> Vec<&ImmutableString> {
    match expression {
        Expr::StringConstant(text, _) => vec![text],
        Expr::Array(items, _) => items.iter().flat_map(strings_in).collect(),
        _ => Vec::new(),
    }
}

/// Rhai takes `-x ** 2` as `(-x) ** 2`. Its tree keeps no brackets, so they are looked for in the text.
fn is_power_of_negation(call: &FnCallExpr, operator: Position, source: &Arc<Source>) -> bool {
    let Some(mut base) = call.args.first().filter(|_| call.name == "**") else { return false };
    while let Expr::Dot(chain, ..) | Expr::Index(chain, ..) = base {
        base = &chain.lhs;
    }
    let is_negated = match base {
        Expr::IntegerConstant(number, _) => *number < 0,
        Expr::FloatConstant(number, _) => **number < 0.0,
        Expr::FnCall(call, _) => call.name == "-" && call.args.len() == 1,
        _ => false,
    };
    if !is_negated {
        return false;
    }
    let between = fault::place(source, base.position()).through(&fault::place(source, operator));
    let mut depths = between.text().chars().scan(0, |depth, character| {
        *depth += i32::from(character == '(') - i32::from(character == ')');
        Some(*depth)
    });
    between.text().starts_with('-') && depths.all(|depth| depth >= 0)
}
