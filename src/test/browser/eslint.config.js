// Paths are relative to the repository's root, from which lint.sh runs ESLint.
import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error", "no-var": "error", "no-shadow": "error" } },
  {
    files: ["src/main/**/*.js"],
    languageOptions: { globals: { ...globals.browser, echarts: "readonly" } },
    rules: {
      // Names come from users' files, so nothing may be parsed as markup.
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property })),
      ],
    },
  },
  {
    files: ["src/test/**/*.js"],
    languageOptions: { globals: { ...globals.node, ...globals.browser, echarts: "readonly" } },
  },
];
