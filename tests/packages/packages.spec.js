// The npm package and the crate, installed outside the checkout as their users would.

import { expect, test } from "@playwright/test";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, createServer, preview } from "vite";
import { randomText } from "../../scripts/lib/strings.js";

test.describe.configure({ mode: "serial", timeout: 900_000 });

const run = (cwd, program, ...options) =>
  execFileSync(program, options, { cwd, encoding: "utf8", stdio: "pipe" });

let work, repository;

/** A new folder with these files in it. */
function project(name, files) {
  const folder = join(work, name);
  mkdirSync(join(folder, "src"), { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return folder;
}

// A repository of the files as they now are, committed or not.
test.beforeAll(() => {
  work = mkdtempSync(join(tmpdir(), "lcs-lab-"));
  repository = join(work, "repository");
  const files = run(".", "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0").filter(existsSync)) cpSync(file, join(repository, file));
  run(repository, "git", "init", "-q");
  run(repository, "git", "add", ".");
  run(
    repository,
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.org",
    "commit",
    "-qm",
    "Copy",
  );
});

test.afterAll(() => rmSync(work, { recursive: true }));

const SOURCES = {
  "npm pack": () =>
    join(work, run(".", "npm", "pack", "--silent", "--pack-destination", work).trim()),
  "a git URL": () => `git+${pathToFileURL(repository)}`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(`from ${name}, the package runs the engine, the page and a Vite project`, async ({
    page,
  }) => {
    const y = randomText(600, 1);
    const app = project(name.replaceAll(" ", "-"), {
      "package.json": '{ "type": "module" }',
      "index.html": `<script type="module">import "lcs-lab";</script>
        <lcs-lab view="circular" x="${y.slice(9)}${y.slice(0, 9)}" y="${y}"></lcs-lab>`,
      "use.ts": `import "lcs-lab"; import { init, lcs } from "lcs-lab/engine";
        await init();
        const lab = document.createElement("lcs-lab");
        lab.addEventListener("lcs-step", (event) => lab.seek(event.detail.step + lcs("", "").length));
        // @ts-expect-error There is no such view.
        lab.view = "other";`,
    });
    run(app, "npm", "install", "--prefer-offline", "--no-audit", source());
    run(
      app,
      join(process.cwd(), "node_modules/.bin/tsc"),
      "--noEmit",
      "--strict",
      "--module",
      "nodenext",
      "use.ts",
    );

    const program =
      'import "lcs-lab"; import * as e from "lcs-lab/engine"; await e.init(); console.log(`${e.lcsLength("AGGTAB", "GXTXAYB")}`)';
    expect(run(app, process.execPath, "--input-type=module", "-e", program)).toBe("4\n");

    const result = async (address) => {
      await page.goto(address);
      return page
        .locator("lcs-lab:defined")
        .evaluate(async (lab) => (await lab.settled(), lab.state.result));
    };
    const server = spawn(join(app, "node_modules/.bin/lcs-lab"), ["--port", "0"]);
    try {
      const address = new URL(/http\S+/.exec(await once(server.stdout, "data"))[0]);
      expect((await result(address.href)).lcs).toBe("GTAB");
      for (const path of [
        "/../package.json",
        "/%2e%2e/package.json",
        "/..%2fpackage.json",
        "/examples",
        "/%",
      ]) {
        const [response] = await once(
          get({ host: address.hostname, port: address.port, path }),
          "response",
        );
        expect(response.resume().statusCode, path).toBe(404);
      }
    } finally {
      server.kill();
    }

    const settings = {
      root: app,
      logLevel: "error",
      server: { host: "127.0.0.1" },
      preview: { host: "127.0.0.1" },
    };
    await build(settings);
    for (const start of [
      async () => (await createServer(settings)).listen(),
      () => preview(settings),
    ]) {
      const vite = await start();
      expect(await result(vite.resolvedUrls.local[0])).toMatchObject({
        length: 600,
        rotation: 591,
      });
      const printed = await page.evaluate(async () => {
        const tag = Object.assign(document.createElement("lcs-lab"), {
          view: "program",
          program: "print(6 * 7)",
        });
        await document.body.appendChild(tag).settled();
        return tag.state.error ?? tag.state.result.output;
      });
      expect(printed).toBe("42\n");
      await vite.close();
    }
  });
}

test("the crate packages, and a new project computes an LCS with it", () => {
  // In a shared folder, cargo would take an earlier run's crate of the same version for this one's.
  run(
    repository,
    "cargo",
    "package",
    "--workspace",
    "--locked",
    "--target-dir",
    join(work, "target"),
  );
  // By path, since Debian 12's cargo cannot clone: it does not match the system's libgit2.
  const app = project("rust", {
    "Cargo.toml": `[package]\nname = "user"\nedition = "2024"\n
      [dependencies]\nlcs-lab = { path = ${JSON.stringify(repository)} }`,
    "src/main.rs": 'fn main() { print!("{:?}", lcs_lab::lcs(b"ABC", b"AXC")); }',
  });
  expect(run(app, "cargo", "run")).toBe("[(0, 0), (2, 2)]");
  expect(run(app, "cargo", "tree")).not.toMatch(/leptos|wasm-bindgen|web-sys|lessons|gif/);
});
