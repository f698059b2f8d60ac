import { Decoder as UsualDecoder, Encoder, PacketType } from 'socket.io-parser'

/** The arcade sends no attachments, so a binary message is a packed event. */
class Decoder extends UsualDecoder {
  override add(message: string | ArrayBuffer): void {
    if (typeof message === 'string') return super.add(message)
    this.emitReserved('decoded', {
      type: PacketType.EVENT,
      nsp: '/',
      data: ['packed', new Uint8Array(message)],
    })
  }
}

/** Socket.IO's parser, with binary messages handed on as the event `packed`. */
export const parser: { Encoder: typeof Encoder; Decoder: typeof UsualDecoder } = { Encoder, Decoder }
