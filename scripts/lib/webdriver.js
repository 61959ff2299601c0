// Prints the browser options that wasm-bindgen-test reads from webdriver.json.

const args = ["--disable-gpu", "--disable-background-networking", "--window-size=1280,800"];
// Chromium refuses to start as root with its sandbox on.
if (process.getuid?.() === 0) args.push("--no-sandbox");

console.log(JSON.stringify({ "goog:chromeOptions": { binary: process.env.CHROMIUM, args } }));
