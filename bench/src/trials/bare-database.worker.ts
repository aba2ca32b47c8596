import { rowsOf, type Settings } from './storage-rows.ts'

/* IndexedDB with no library: it writes the rows as one record, or reads them and posts them to the page. */

const { fills, ...settings }: Settings & { name: string; fills: boolean } = JSON.parse(self.name)

const opening = indexedDB.open(settings.name)
opening.onupgradeneeded = () => opening.result.createObjectStore('state')
opening.onsuccess = () => {
  const transaction = opening.result.transaction('state', fills ? 'readwrite' : 'readonly')
  const records = transaction.objectStore('state')
  if (fills) {
    records.put(rowsOf(settings), 'rows')
    transaction.oncomplete = () => postMessage(undefined)
  } else {
    const request = records.get('rows')
    request.onsuccess = () => postMessage(request.result)
  }
}
