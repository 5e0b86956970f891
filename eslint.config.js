import js from "@eslint/js";
import globals from "globals";

const BUNDLED =
  'ScriptBundle knows only import { a } from "./file.js" and export before a declaration.';
const MARKUP = "Text from a file must stay text: use make() or textContent.";

export default [
  { ignores: ["**/target/"] },
  {
    files: ["limen-*/src/**/*.js"],
    languageOptions: { ecmaVersion: 2022, globals: { ...globals.browser, echarts: "readonly" } },
    rules: {
      ...js.configs.recommended.rules,
      curly: "error",
      eqeqeq: "error",
      "max-lines": ["error", 300],
      "no-eval": "error",
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "ImportDefaultSpecifier, ImportNamespaceSpecifier, ImportExpression, ExportAllDeclaration, ExportDefaultDeclaration, ExportSpecifier, ExportNamedDeclaration > [kind='let']",
          message: BUNDLED,
        },
        {
          selector: "Identifier[name=/^(innerHTML|outerHTML|insertAdjacentHTML)$/]",
          message: MARKUP,
        },
      ],
    },
  },
];
