const { createHash } = require("node:crypto");

const NAME = "SecurityPolicyPlugin";
const PAGE = "index.html";
const CHARSET = /<meta charset=[^>]+>/;

function policyFor(html) {
  return [
    "default-src 'self'",
    `script-src 'self' 'wasm-unsafe-eval' ${hashesOfInline("script", html)}`,
    `style-src 'self' ${hashesOfInline("style", html)}`,
    // Textures, photos and the player's own files are read from memory.
    "img-src 'self' blob: data:",
    "connect-src 'self' blob: data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

/** Browsers turn CRLF into LF before they hash. */
function hashesOfInline(tag, html) {
  const elements = html.matchAll(new RegExp(`<${tag}>(.*?)</${tag}>`, "gs"));
  return [...elements]
    .map(([, text]) => createHash("sha256").update(text.replaceAll("\r\n", "\n")).digest("base64"))
    .map((hash) => `'sha256-${hash}'`)
    .join(" ");
}

/** Writes the content security policy into the page, so that it holds on any host. */
class SecurityPolicyPlugin {
  apply(compiler) {
    const { Compilation, sources } = compiler.webpack;
    // The inline style names the font, whose hashed name is not final until this stage.
    const stage = Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_HASH + 1;
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      compilation.hooks.processAssets.tap({ name: NAME, stage }, () => {
        compilation.updateAsset(PAGE, (page) => {
          const html = page.source().toString();
          const meta = `<meta http-equiv="Content-Security-Policy" content="${policyFor(html)}">`;
          return new sources.RawSource(html.replace(CHARSET, (charset) => charset + meta));
        });
      });
    });
  }
}

module.exports = { SecurityPolicyPlugin };
