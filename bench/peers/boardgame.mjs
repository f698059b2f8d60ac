import { Origins, Server } from 'boardgame.io/dist/cjs/server.js'
import { matching } from './boardgame-rules.mjs'

const server = Server({ games: [matching], origins: [Origins.LOCALHOST] })
// Its own `run` listens on every interface.
const listen = server.app.listen.bind(server.app)
server.app.listen = (_, ready) => listen(0, '127.0.0.1', ready)
const { appServer } = await server.run(0)
console.log(`http://localhost:${appServer.address().port}`)
