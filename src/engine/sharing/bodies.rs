//! Has Rhai hand over each call of a library's function, so that it can be shared.
//!
//! Rhai has no hook for that. So each function is given a body of one word of custom syntax, which runs the true body
//! in the same scope if it has to. Names, positions and errors stay as they were.

use std::fmt::Write;
use std::sync::Arc;

use rhai::{Dynamic, Engine, EvalAltResult, EvalContext, Expr, Module, ScriptFuncDef};

use super::{Call, Callee, Keeping};
use crate::engine::values::{Fallible, fault};

const KEYWORD: &str = "library_body";

/// Functions, each with its true body.
#[derive(Default)]
pub struct Bodies(Vec<(Arc<ScriptFuncDef>, Arc<Expr>)>);

impl Bodies {
    pub fn add(&mut self, function: &Arc<ScriptFuncDef>, body: &Arc<Expr>) {
        self.0.push((Arc::clone(function), Arc::clone(body)));
    }

    /// Puts the functions into a module, and teaches an engine to run them. It must compile no script after that.
    pub fn install(self, engine: &mut Engine, module: &mut Module) -> Fallible<()> {
        let functions: Vec<_> = self.0.iter().map(|(function, _)| Arc::clone(function)).collect();
        engine.register_custom_syntax([KEYWORD, "$int$"], false, move |context, inputs| {
            match inputs.first().map(|input| &**input) {
                Some(&Expr::IntegerConstant(number, _)) if let Ok(number) = number.try_into() => {
                    self.run(context, number)
                }
                _ => Err(fault("no such body")),
            }
        })?;
        let mut text = String::new();
        for number in 0..functions.len() {
            let _ = writeln!(text, "fn f{number}() {{ {KEYWORD} {number} }}");
        }
        let stand_ins = engine.compile(text)?;
        for (number, function) in functions.iter().enumerate() {
            let stand_in = stand_ins.shared_lib().get_script_fn(format!("f{number}"), 0);
            let body = stand_in.ok_or_else(|| fault("no such body"))?.body.clone();
            let ScriptFuncDef { name, access, this_type, params, .. } = &**function;
            let (name, this_type, params) = (name.clone(), this_type.clone(), params.clone());
            module.set_script_fn(ScriptFuncDef { body, name, access: *access, this_type, params });
        }
        Ok(())
    }

    fn run(&self, context: &mut EvalContext, number: usize) -> Fallible<Dynamic> {
        let (function, body) = &self.0[number];
        let run = |context: &mut EvalContext| {
            context.eval_expression_tree(&(&**body).into()).or_else(|error| match *error {
                EvalAltResult::Return(value, _) => Ok(value),
                _ => Err(error),
            })
        };
        // A method may change what it is called on.
        if context.this_ptr().is_some() {
            return run(context);
        }
        let arguments = context.scope().iter_raw().take(function.params.len()).map(|(.., value)| value);
        match super::begin(Callee::Function(number), arguments, Keeping::WhileThereIsRoom)? {
            Call::Known(value) => Ok(value),
            Call::Due(recording) => recording.finish(run(context)),
        }
    }
}
