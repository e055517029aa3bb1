import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    // The pages load busy.js and workbench.js, which define these two.
    languageOptions: { globals: { ...globals.browser, busy: "readonly", download: "readonly" } },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
];
