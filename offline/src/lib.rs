//! The page's session as WebAssembly. `assets/bindings.d.ts` describes it to JavaScript.

use joistcheck::Resumable;
use wasm_bindgen::prelude::{JsError, wasm_bindgen};

/// The session. Once a call has thrown, neither it nor its instance of WebAssembly can be used again.
#[wasm_bindgen]
pub struct Session(Resumable);

#[wasm_bindgen]
impl Session {
    /// Resumes from the parts of a checkpoint, of which a new session has none.
    ///
    /// # Errors
    ///
    /// If the checkpoint makes no sense.
    #[wasm_bindgen(constructor)]
    pub fn new(names: Vec<String>, texts: Vec<String>) -> Result<Self, JsError> {
        Ok(Self(Resumable::resume(&names.into_iter().zip(texts).collect())?))
    }

    /// Answers a request.
    pub fn respond(&mut self, request: &str) -> String {
        self.0.respond(request)
    }

    /// Fills `parts` with the new checkpoint, if anything has changed. A part that is as it was has no text.
    pub fn checkpoint(&mut self, parts: &Parts) {
        for (name, text) in self.0.checkpoint().unwrap_or_default() {
            parts.set(&name, text.as_deref());
        }
    }
}

#[wasm_bindgen]
extern "C" {
    /// A JavaScript `Map`.
    pub type Parts;

    #[wasm_bindgen(method)]
    fn set(this: &Parts, name: &str, text: Option<&str>);
}
