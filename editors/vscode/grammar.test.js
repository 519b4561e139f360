// Holds the grammar against the tokenizer that VS Code uses, on every built-in program.
const assert = require("node:assert");
const fs = require("node:fs");
const path = require("node:path");
const test = require("node:test");
const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");

const root = path.join(__dirname, "../..");
const read = (...parts) => fs.readFileSync(path.join(...parts), "utf8");

async function loadGrammar() {
  await oniguruma.loadWASM(fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
  const { scopeName, path: file } = require("./package.json").contributes.grammars[0];
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => textmate.parseRawGrammar(read(__dirname, file), file),
  });
  return registry.loadGrammar(scopeName);
}

const grammar = loadGrammar();

// tokenize returns each token that is not blank, with its innermost scope.
async function tokenize(text) {
  const tokens = [];
  let state = textmate.INITIAL;
  for (const line of text.split("\n")) {
    const result = (await grammar).tokenizeLine(line, state);
    state = result.ruleStack;
    for (const token of result.tokens) {
      tokens.push({ text: line.slice(token.startIndex, token.endIndex).trim(), scope: token.scopes.at(-1) });
    }
  }
  return tokens.filter((token) => token.text !== "");
}

test("every token of the library has a scope", async () => {
  const programs = fs.readdirSync(path.join(root, "programs")).filter((name) => name.endsWith(".ta"));
  assert.ok(programs.length > 0);
  for (const name of programs) {
    const tokens = await tokenize(read(root, "programs", name));
    assert.deepStrictEqual(tokens.filter((token) => /^(source|invalid)/.test(token.scope)), [], name);
    assert.ok(tokens.some((token) => token.text === "main" && token.scope === "entity.name.function.ta"), name);
  }
});

test("each kind of token has its own scope", async () => {
  const tokens = await tokenize(`include "a.ta"; define N 0x1F; /* one
    two */ __in bit bits[12ab]; // if
    void f() { if (true) include <<<= sum(digits); }`);
  const scopes = Object.fromEntries(tokens.slice(1).map((token) => [token.text, token.scope]));
  assert.strictEqual(tokens[0].scope, "keyword.control.import.ta");
  for (const [text, scope] of Object.entries({
    '"a.ta"': "string", N: "variable.other.constant", "0x1F": "constant.numeric", two: "comment.block",
    __in: "storage.modifier", bit: "storage.type", bits: "variable", "12ab": "invalid", "// if": "comment.line",
    f: "entity.name.function", if: "keyword.control", true: "constant.language", include: "variable",
    "<<<=": "keyword.operator", sum: "support.function", digits: "variable",
  })) {
    assert.ok(scopes[text]?.startsWith(scope), `${text} is ${scopes[text]}`);
  }
});

test("the grammar knows every built-in function of the interpreter", async () => {
  const names = [...read(root, "interp/builtin.go").matchAll(/^\t"(\w+)": +\{\d/gm)].map((match) => match[1]);
  assert.ok(names.includes("assert"));
  for (const name of names) {
    assert.strictEqual((await tokenize(`${name}(x)`))[0].scope, "support.function.builtin.ta", name);
  }
});
