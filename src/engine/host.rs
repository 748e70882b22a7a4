//! A Rhai engine with nothing in it but the script API and one pack's libraries.

use std::sync::Arc;

use foldhash::HashSet;
use rhai::{AST, Engine, Module, OptimizationLevel, Scope, Token};

use super::api::{self, Api};
use super::author::Author;
use super::fault::{self, FORBIDDEN};
use super::running;
use super::sharing::Bodies;
use super::unit::{Unit, is_closure};
use crate::base::limits;
use crate::base::problem::Problem;
use crate::base::source::Source;
use crate::rules::{Origin, Pack, Rules};

/// Words that Rhai keeps for itself and never uses, which make natural names for facts and variables.
const UNRESERVED: [&str; 10] =
    ["use", "case", "default", "match", "new", "package", "module", "static", "shared", "with"];

pub struct Host {
    /// It compiles scripts, and knows nothing of how they are run.
    parser: Engine,
    pub engine: Engine,
    /// The one that wins a name comes first.
    pub libraries: Vec<Arc<Unit>>,
    /// Where the literals of them all lie.
    pub literals: Arc<HashSet<usize>>,
}

impl Host {
    /// Fails if one of the libraries that the pack sees does not compile.
    pub fn new(api: &Api, pack: &Pack, rules: &Rules, author: &Author) -> Result<Self, Problem> {
        let (parser, engine) = (sandbox(&api.module), sandbox(&api.module));
        let mut host = Self { parser, engine, libraries: Vec::new(), literals: Arc::default() };
        // One module, since Rhai looks through every module for every call. A later function replaces an earlier one.
        let (mut functions, mut bodies) = (Module::new(), Bodies::default());
        for library in rules.libraries_seen_by(pack) {
            let source = author.view_of(library);
            let mut ast = host.compile(&source, &Scope::new())?;
            if let Some(statement) = ast.statements().first() {
                return Err(Problem::new("a library holds only functions")
                    .at(&fault::place(&library.source, statement.position()))
                    .help("make this a function, or put the figure in a table"));
            }
            let is_taken = |name: &str| {
                api.has_function(name) || host.libraries.iter().any(|unit| unit.is_ours && unit.defines(name))
            };
            ast.retain_functions(|_, _, name, arity| {
                is_closure(name)
                    || match library.origin {
                        Origin::Released | Origin::BuiltIn => true,
                        Origin::Overlay if library.is_unchanged(name, arity) => false,
                        // A helper that happens to share a name must not rewire a built-in rule.
                        Origin::Overlay => *author != Author::BuiltIn || library.amends(name) || !is_taken(name),
                    }
            });
            functions.merge(ast.shared_lib());
            let unit = Unit::new(ast, &source, library.origin != Origin::Overlay)?;
            unit.functions.iter().for_each(|(function, body)| bodies.add(function, body));
            Arc::make_mut(&mut host.literals).extend(&unit.literals);
            host.libraries.insert(0, Arc::new(unit));
        }
        bodies.install(&mut host.engine, &mut functions).map_err(|error| Problem::new(error.to_string()))?;
        host.engine.register_global_module(Arc::new(functions));
        Ok(host)
    }

    pub fn compile(&self, source: &Arc<Source>, scope: &Scope) -> Result<AST, Problem> {
        let mut ast =
            self.parser.compile_with_scope(scope, &source.text).map_err(|error| fault::of_parse(&error, source))?;
        ast.set_source(source.name.as_str());
        Ok(ast)
    }
}

/// A raw engine has no files, clock, output or standard library. The standard library is left out for its
/// `filter`, `sort` and `==`, which take an unknown or a mistake for `false`.
fn sandbox(api: &Arc<Module>) -> Engine {
    let mut engine = Engine::new_raw();
    engine
        .register_global_module(Arc::clone(api))
        // Otherwise Rhai's own operators come first: `1/240` is 0, and `"50" > 40` is false.
        .set_fast_operators(false)
        .set_optimization_level(OptimizationLevel::None)
        .set_strict_variables(true)
        .set_fail_on_invalid_map_property(true)
        // The interner is a lock that every thread would share.
        .set_max_strings_interned(0)
        .set_max_call_levels(limits::SCRIPT_CALLS.most)
        .set_max_expr_depths(limits::SCRIPT_NESTING.most, limits::SCRIPT_NESTING.most)
        .set_max_string_size(limits::SCRIPT_TEXT.most)
        .set_max_array_size(limits::SCRIPT_ITEMS.most)
        .set_max_map_size(limits::SCRIPT_ITEMS.most)
        .set_max_variables(limits::SCRIPT_ITEMS.most)
        .on_progress(|_| (!running::spend_operation()).then(|| limits::SCRIPT_OPERATIONS.message().into()));
    for symbol in FORBIDDEN.iter().flat_map(|(symbols, _)| *symbols) {
        engine.disable_symbol(*symbol);
    }
    #[expect(deprecated, reason = "Rhai marks its volatile API so; it is not going away")]
    engine.on_parse_token(|token, _, _| match token {
        Token::Reserved(word) if UNRESERVED.contains(&word.as_str()) => Token::Identifier(word),
        other => other,
    });
    api::name_types(&mut engine);
    engine
}
