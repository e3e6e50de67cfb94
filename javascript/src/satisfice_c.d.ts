// What Emscripten makes of the C library.
export interface Module {
  HEAPU8: Uint8Array;
  wasmTable: { get(pointer: number): (...values: (number | bigint)[]) => void };
  addFunction(body: (...values: never[]) => unknown, signature: string): number;
  _malloc(size: number): number;
  _free(pointer: number): void;
  [name: `_satisfice_${string}`]: (...values: (number | bigint)[]) => number;
}

export default function instantiate(settings: object): Promise<Module>;
