import js from "@eslint/js";
import globals from "globals";

const emscripten = { addToLibrary: false, HEAPU8: false, Module: false, UTF8ToString: false };

export default [
  js.configs.recommended,
  {
    files: ["src/**", "javascript/src/**", "examples/**"],
    languageOptions: { globals: globals.browser },
  },
  { files: ["**/imports.js"], languageOptions: { globals: emscripten } },
  { files: ["**/tests/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
