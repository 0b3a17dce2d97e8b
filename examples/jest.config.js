// The example is written as ES modules, which Jest runs untransformed under `node --experimental-vm-modules`.
export default { roots: ['test'], setupFilesAfterEnv: ['@patma/jest'], transform: {} }
