// What wasm-bindgen writes for `offline/src/lib.rs`.

export default function init(options: { module_or_path: BufferSource }): Promise<unknown>;

export class Session {
  constructor(names: string[], texts: string[]);
  respond(request: string): string;
  checkpoint(parts: Map<string, string | undefined>): void;
}
