// What a bundler for browsers gets in place of import-vitest.js, since some refuse a top-level await.
export * from 'vitest'
