'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Card, Done } from '@/components/account/Card'
import { note, stack } from '@/components/ui/layout'
import { QrCode } from '@/components/ui/QrCode'
import { ErrorText } from '@/components/ui/TextField'
import { Toggle } from '@/components/ui/Toggle'
import { t, worded, wordList } from '@/lib/language/words'
import type { Overview } from '@/lib/owner/owner-api'
import { formatBytes } from '@/lib/owner/wording'
import { columns, row, strong, when } from './parts'
import { ownerApi, useAct } from './queries'

const address = css({ fontSize: 'lg', fontWeight: 'extrabold', overflowWrap: 'anywhere', userSelect: 'all' })

function Facts({ facts }: { facts: [name: string, value: string][] }): ReactNode {
  return (
    <dl>
      {facts.map(([name, value], at) => (
        <div key={at} className={row}>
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
    <Card picture="satellite-antenna" heading={t('Addresses')}>
      <div className={css({ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: '3' })}>
        <div className={css({ w: '32' })}>
          <QrCode text={first} label={t('A QR code of the address')} />
        </div>
        <div className={css({ flex: '1', minW: '56' })}>
          <p className={address}>{first}</p>
          <p className={note}>{t('Open it on any device on the same network.')}</p>
        </div>
      </div>
      {others.length > 0 && (
        <p className={note}>
          {t('If a device cannot open it, try {others}', { others: wordList(others, 'or') })}
        </p>
      )}
      {canAnnounce && (
        <Toggle
          label={t('Also answer to a name')}
          hint={t('The name stays the same when the address changes. Most devices know such names.')}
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
        <Card picture="stethoscope" heading={t('Health')}>
          {troubles.length === 0 && <Done>{t('All is well.')}</Done>}
          {troubles.map((message) => (
            <ErrorText key={message} error={{ message }} />
          ))}
          <Facts
            facts={[
              [t('Latest backup'), latest ? when(latest.at) : t('In a few minutes')],
              [
                t('Version'),
                servers > 1
                  ? t('{version}, on {database} and {servers} servers', { version, database, servers })
                  : t('{version}, on {database}', { version, database }),
              ],
            ]}
          />
        </Card>
        <Card picture="floppy-disk" heading={t('Disk')}>
          <Facts
            facts={[
              [t('The arcade’s data'), formatBytes(disk.database)],
              [
                t('{count, plural, one {# backup} other {# backups}}', { count: backups.length }),
                formatBytes(disk.backups),
              ],
              [t('Free'), formatBytes(disk.free)],
            ]}
          />
        </Card>
      </div>
      <div className={stack}>
        <Addresses {...overview} />
        <Card picture="game-die" heading={t('Rooms in play')}>
          <p>
            {roomCount === 0
              ? t('Nobody is in a room just now.')
              : t(
                  '{devices, plural, one {# device} other {# devices}} in {rooms, plural, one {# room} other {# rooms}}',
                  { devices: deviceCount, rooms: roomCount },
                )}
          </p>
          {roomCount > 0 && (
            <Facts
              facts={rooms.map(({ code, game, devices }) => [
                // A room that nobody joins by its code, such as an attempt at work, has a colon in it.
                [code.includes(':') ? '' : code, worded(game) ?? t('choosing a game')]
                  .filter(Boolean)
                  .join(': '),
                t('{count, plural, one {# device} other {# devices}}', { count: devices }),
              ])}
            />
          )}
          {roomCount > rooms.length && <p className={note}>{t('These are the busiest.')}</p>}
        </Card>
      </div>
    </div>
  )
}
