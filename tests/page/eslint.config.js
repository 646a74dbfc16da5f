"use strict";
const js = require("@eslint/js");
const globals = require("globals");

module.exports = [
    js.configs.recommended,
    { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
    { files: ["src/**/*.js"], languageOptions: { globals: globals.browser } },
    { files: ["src/**/*.mjs"], languageOptions: { globals: globals.node } },
    // A test runs in Node, and hands functions to the browser.
    {
        files: ["tests/**/*.js"],
        languageOptions: { sourceType: "commonjs", globals: { ...globals.node, ...globals.browser } },
    },
];
