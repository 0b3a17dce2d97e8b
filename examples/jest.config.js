// Inside this workspace the packages are links, which Jest would otherwise take for source to transform.
export default { roots: ['jest'], testMatch: ['**/*.test.cjs'], transform: {} }
