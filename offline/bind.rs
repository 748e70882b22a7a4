//! Writes `bindings.js` and `bindings_bg.wasm`: the compiled session, and the JavaScript that calls it.

use std::error::Error;
use std::path::PathBuf;

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let paths: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    let [compiled, folder] = paths.as_slice() else { return Err("usage: joistcheck-bind WASM FOLDER".into()) };
    let mut bindgen = Bindgen::new();
    bindgen
        .input_path(compiled)
        .out_name("bindings")
        .web(true)?
        .omit_default_module_path(true)
        .remove_name_section(true);
    Ok(bindgen.generate(folder)?)
}
