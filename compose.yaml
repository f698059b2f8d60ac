# One server on SQLite:  PUBLIC_URL=http://THIS-COMPUTER:3000 docker compose up --build
name: abacade

services:
  abacade:
    build: .
    restart: unless-stopped
    ports: ['3000:3000']
    environment:
      PUBLIC_URL: ${PUBLIC_URL:?Set it to the address that devices reach this computer at}
    volumes: [data:/data]

volumes:
  data:
