// Prisma's real client. A query extension answers in place of a database.
import { getPrismaClient } from '@prisma/client/runtime/client'

const fields = ['id', 'password'].map((name) => ({ name, kind: 'scalar', type: 'String' }))

// This is what `prisma generate` writes for a schema, without the parts that only a database needs.
const PrismaClient = getPrismaClient({
  clientVersion: '7',
  activeProvider: 'sqlite',
  inlineSchema: '',
  previewFeatures: [],
  runtimeDataModel: { models: { User: { fields } }, enums: {}, types: {} },
  compilerWasm: {},
  parameterizationSchema: { strings: [], graph: 'AAAA' },
})

export const prisma = new PrismaClient({ adapter: { provider: 'sqlite', adapterName: 'none' } })
  .$extends({ query: { user: { findFirst: async () => ({ id: '1', password: 'x' }) } } })
  .$extends({ result: { user: { name: { needs: { id: true }, compute: ({ id }) => `user ${id}` } } } })
