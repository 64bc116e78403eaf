export default { test: { include: ['*.vitest.mjs'], cache: false, server: { deps: { external: [/\.cjs$/] } } } };
