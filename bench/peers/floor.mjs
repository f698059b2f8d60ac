// The least that a Socket.IO server can do with a move: pass it on and acknowledge it. No game, no storage.
import { createServer } from 'node:http'
import { Server } from 'socket.io'

const http = createServer()
new Server(http).on('connection', (socket) => {
  const { room, isWall } = socket.handshake.auth
  socket.join(isWall ? [room, `${room} wall`] : room)
  socket.on('answer', (answer, acknowledge) => {
    socket.to(`${room} wall`).emit('answer', answer)
    acknowledge()
  })
  socket.on('move', (move, acknowledge) => {
    socket.to(room).emit('move', move)
    acknowledge()
  })
})
http.listen(0, '127.0.0.1', () => console.log(`http://localhost:${http.address().port}`))
