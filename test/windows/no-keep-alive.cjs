// Under Wine 8, a socket that asks for TCP keep-alive fails to connect, and `fetch` always asks for it.
require('node:net').Socket.prototype.setKeepAlive = function setKeepAlive() {
  return this
}
