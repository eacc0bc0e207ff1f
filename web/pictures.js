// The data of a lecture's pictures: in the page's images, and in IndexedDB for the next visit.

/** A picture that no draft names is dropped once it is this old, in milliseconds. */
const UNUSED_PICTURE_LIFE = 7 * 24 * 3600 * 1000;

/**
 * Each `data:` address by its picture's name.
 * @type {Map<string, string>}
 */
const pictureAddresses = new Map();

/** @type {Promise<IDBDatabase> | undefined} */
let pictureDatabase;

/** @param {ParentNode} parent */
function fillPictures(parent) {
  for (const image of parent.querySelectorAll("img[data-picture]:not([src])")) {
    const address = pictureAddresses.get(image.getAttribute("data-picture") ?? "");
    if (address) image.setAttribute("src", address);
  }
}

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function answerTo(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @param {IDBTransactionMode} mode */
async function pictureStore(mode) {
  if (!pictureDatabase) {
    const request = indexedDB.open("twin-branching", 1);
    request.onupgradeneeded = () => request.result.createObjectStore("pictures").createIndex("time", "time");
    pictureDatabase = answerTo(request);
  }
  return (await pictureDatabase).transaction("pictures", mode).objectStore("pictures");
}

/** @param {IDBObjectStore} store */
async function dropUnusedPictures(store) {
  const old = await answerTo(
    store.index("time").getAllKeys(IDBKeyRange.upperBound(Date.now() - UNUSED_PICTURE_LIFE)),
  );
  const drafts = old.length > 0 ? [...Object.values(localStorage), ...Object.values(sessionStorage)] : [];
  for (const name of old) {
    if (!pictureAddresses.has(String(name)) && !drafts.some((draft) => draft.includes(name)))
      store.delete(name);
  }
}

/**
 * It fails if the browser would not keep it.
 * @param {string} name
 * @param {string} address
 */
async function storePicture(name, address) {
  const store = await pictureStore("readwrite");
  store.put({ address, time: Date.now() }, name);
  const written = new Promise((resolve, reject) => {
    store.transaction.oncomplete = resolve;
    store.transaction.onabort = reject;
  });
  await Promise.all([written, dropUnusedPictures(store)]);
}

Object.defineProperty(window, "twinBranchingPictures", {
  value: {
    /** @type {(name: string, address: string) => void} */
    show: (name, address) => {
      pictureAddresses.set(name, address);
      fillPictures(document);
    },
    store: storePicture,
    /** @param {string} name */
    recall: async (name) => (await answerTo((await pictureStore("readonly")).get(name)))?.address,
  },
});
