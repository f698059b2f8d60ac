'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Card, Done } from '@/components/account/Card'
import { note, stack } from '@/components/ui/layout'
import { QrCode } from '@/components/ui/QrCode'
import { ErrorText } from '@/components/ui/TextField'
import { Toggle } from '@/components/ui/Toggle'
import type { Overview } from '@/lib/owner/owner-api'
import { formatBytes } from '@/lib/owner/wording'
import { counted } from '@/lib/plural'
import { columns, row, strong, when } from './parts'
import { ownerApi, useAct } from './queries'

const address = css({ fontSize: 'lg', fontWeight: 'extrabold', overflowWrap: 'anywhere', userSelect: 'all' })

function Facts({ facts }: { facts: [name: string, value: string][] }): ReactNode {
  return (
    <dl>
      {facts.map(([name, value]) => (
        <div key={name} className={row}>
          <dt>{name}</dt>
          <dd className={strong}>{value}</dd>
        </div>
      ))}
    </dl>
  )
}

function Addresses({ addresses, localAddress, canAnnounce, rules }: Overview): ReactNode {
  const announce = useAct((announcesName: boolean) => ownerApi.setRules({ announcesName }))
  const [first = '', ...others] = addresses
  return (
    <Card picture="satellite-antenna" heading="Addresses">
      <div className={css({ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: '3' })}>
        <div className={css({ w: '32' })}>
          <QrCode text={first} label="A QR code of the address" />
        </div>
        <div className={css({ flex: '1', minW: '56' })}>
          <p className={address}>{first}</p>
          <p className={note}>Open it on any device on the same network.</p>
        </div>
      </div>
      {others.length > 0 && <p className={note}>If a device cannot open it, try {others.join(' or ')}</p>}
      {canAnnounce && (
        <Toggle
          label="Also answer to a name"
          hint="The name stays the same when the address changes. Most devices know such names."
          checked={announce.isPending ? announce.variables : rules.announcesName}
          onChange={announce.mutate}
        />
      )}
      {localAddress && <p className={address}>{localAddress}</p>}
      <ErrorText error={announce.error} />
    </Card>
  )
}

export function Status({ overview }: { overview: Overview }): ReactNode {
  const { troubles, version, database, servers, backups, disk, rooms, roomCount, deviceCount } = overview
  const latest = backups.find(({ kind }) => kind !== 'uploaded')
  return (
    <div className={columns}>
      <div className={stack}>
        <Card picture="stethoscope" heading="Health">
          {troubles.length === 0 && <Done>All is well.</Done>}
          {troubles.map((message) => (
            <ErrorText key={message} error={{ message }} />
          ))}
          <Facts
            facts={[
              ['Latest backup', latest ? when(latest.at) : 'In a few minutes'],
              ['Version', `${version}, on ${database}${servers > 1 ? ` and ${servers} servers` : ''}`],
            ]}
          />
        </Card>
        <Card picture="floppy-disk" heading="Disk">
          <Facts
            facts={[
              ['The arcade’s data', formatBytes(disk.database)],
              [counted(backups.length, 'backup'), formatBytes(disk.backups)],
              ['Free', formatBytes(disk.free)],
            ]}
          />
        </Card>
      </div>
      <div className={stack}>
        <Addresses {...overview} />
        <Card picture="game-die" heading="Rooms in play">
          <p>
            {roomCount === 0
              ? 'Nobody is in a room just now.'
              : `${counted(deviceCount, 'device')} in ${counted(roomCount, 'room')}`}
          </p>
          {roomCount > 0 && (
            <Facts
              facts={rooms.map(({ code, game, devices }) => [
                `${code}: ${game ?? 'choosing a game'}`,
                counted(devices, 'device'),
              ])}
            />
          )}
          {roomCount > rooms.length && <p className={note}>These are the busiest.</p>}
        </Card>
      </div>
    </div>
  )
}
