const { createServer } = require('node:net');
const { json } = require('node:stream/consumers');
const vscode = require('vscode');

// The socket is in a temporary folder that only this user can enter.
exports.activate = (context) => {
  const server = createServer({ allowHalfOpen: true }, async (socket) => {
    try {
      const { source, argument } = await json(socket.iterator({ destroyOnReturn: false }));
      // The tests' compiler wraps named functions in __name.
      const task = new Function('__name', `return ${source}`)((named) => named);
      socket.end(JSON.stringify({ value: await task(vscode, argument) }));
    } catch (error) {
      socket.end(JSON.stringify({ error: error.stack ?? String(error) }));
    }
  }).listen(process.env.DRIVER_SOCKET);
  context.subscriptions.push({ dispose: () => server.close() });
};
