"use strict";
const js = require("@eslint/js");
const globals = require("globals");

module.exports = [
    js.configs.recommended,
    { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
    // These files are joined into one script, so only tsc, which sees them together, can judge their names.
    {
        files: ["src/**/*.js"],
        languageOptions: { sourceType: "script", globals: globals.browser },
        rules: { "no-undef": "off", "no-unused-vars": ["error", { vars: "local" }] },
    },
    // A test runs in Node, and hands functions to the browser.
    {
        files: ["tests/**/*.js"],
        languageOptions: { sourceType: "commonjs", globals: { ...globals.node, ...globals.browser } },
    },
];
