const toBuiltPath = (path) => path.replace(/^\/?src\//, "dist/esm/").replace(/\.ts$/, ".js");

/** The manifest has to name the modules that the package ships, not their sources. */
function pointAtBuiltModules(node) {
  for (const [key, value] of Object.entries(node)) {
    if (typeof value === "string" && (key === "path" || key === "module")) node[key] = toBuiltPath(value);
    else if (value && typeof value === "object") pointAtBuiltModules(value);
  }
}

export default {
  globs: ["src/{list,grid,draft,inspector}/**/*.ts"],
  outdir: "dist",
  litelement: true,
  packagejson: false,
  plugins: [
    {
      name: "built-paths",
      packageLinkPhase: ({ customElementsManifest }) => pointAtBuiltModules(customElementsManifest),
    },
  ],
};
