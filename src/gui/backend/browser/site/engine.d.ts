// The compiled program, as Emscripten wraps it. ../exports.cpp defines the window's functions.
import type { Page } from "./page.js";

export interface FileSystem {
  mkdirTree(path: string): void;
  readFile(path: string): Uint8Array<ArrayBuffer>;
  writeFile(path: string, bytes: Uint8Array): void;
  analyzePath(path: string): { exists: boolean };
  stat(path: string): { mtime: Date };
  utime(path: string, read: number, written: number): void;
  write(stream: { path: string }, ...rest: unknown[]): number;
  rename(from: string, to: string): void;
  unlink(path: string): void;
}

/** The address of a string in the engine's memory. */
type Text = number;

export interface Engine {
  ENV: Record<string, string>;
  FS: FileSystem;
  GL: {
    createContext(canvas: HTMLCanvasElement, attributes: object): number;
    makeContextCurrent(context: number): void;
  };
  stringToNewUTF8(text: string): Text;
  UTF8ToString(text: Text): string;
  _free(text: Text): void;

  _window_open(address: Text, match: Text, besideAnother: boolean, withThreads: boolean): void;
  _window_match_in_play(): Text;
  _window_advance(): void;
  _window_catch_up(): void;
  _window_resize(width: number, height: number, density: number): void;
  _window_restore_graphics(): void;
  _window_point(x: number, y: number, byFinger: boolean): void;
  _window_press(x: number, y: number, down: boolean): void;
  _window_leave(): void;
  _window_wheel(across: number, down: number): void;
  _window_key(name: Text, alt: boolean, control: boolean, shift: boolean): void;
  _window_letter(letter: number): void;
  _window_paste(text: Text): void;
  _window_open_files(folder: Text): void;
  _window_open_link(text: Text): void;
  _window_reread(lists: boolean): void;
}

export default function createEngine(options: {
  page: Page;
  wasmBinary: ArrayBuffer;
  wasmMemory: WebAssembly.Memory;
  preRun: ((engine: Engine) => void)[];
}): Promise<Engine>;
