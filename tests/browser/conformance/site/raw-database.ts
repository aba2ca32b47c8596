/* IndexedDB without the library, to plant what another release or program left and to see what is really stored. */

export interface Dump {
  databaseVersion: number
  objectStores: Record<string, Record<string, unknown>>
}

export const settled = <Result>(request: IDBRequest<Result>): Promise<Result> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error)
  })

export async function plant(name: string, { databaseVersion, objectStores }: Dump): Promise<void> {
  const request = indexedDB.open(name, databaseVersion)
  request.onupgradeneeded = () => {
    for (const [storeName, records] of Object.entries(objectStores)) {
      const isLog = storeName === 'log'
      const objectStore = request.result.createObjectStore(storeName, { autoIncrement: isLog })
      for (const [key, value] of Object.entries(records)) objectStore.put(value, isLog ? Number(key) : key)
    }
  }
  const connection = await settled(request)
  connection.close()
}

export async function dump(name: string): Promise<Dump> {
  const connection = await settled(indexedDB.open(name))
  const objectStores: Dump['objectStores'] = {}
  for (const storeName of connection.objectStoreNames) {
    const objectStore = connection.transaction(storeName).objectStore(storeName)
    const [keys, values] = await Promise.all([
      settled(objectStore.getAllKeys()),
      settled(objectStore.getAll()),
    ])
    objectStores[storeName] = Object.fromEntries(keys.map((key, at) => [key, values[at]]))
  }
  connection.close()
  return { databaseVersion: connection.version, objectStores }
}
