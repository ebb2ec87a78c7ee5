// Loads and saves the names under one key. Each name's replica decides what wins. Tabs write without
// a lock, so each tab reads before it writes, and a tab that finds a record older than its own value
// writes again.
import { isPattern, type Name } from '../bus/names.js';
import type { Route } from '../bus/route.js';
import type { Store } from '../bus/seams.js';
import { retain } from '../links/retain.js';
import { latestStampOf } from '../replica/replica.js';
import { latestTimeOf, outranks } from '../replica/stamp.js';
import { tombstonesOf } from '../replica/tombstones.js';
import type { Stamp } from '../replica/types.js';
import { enterKey } from './change-of-key.js';
import { Copies } from './copies.js';
import { forgetUnlisted } from './erase.js';
import { listPlaces, type Place } from './keys.js';
import { toRecord, type StoredEvent } from './record.js';
import type { Settings } from './settings.js';
import { Slot } from './slot.js';
import { Status } from './status.js';
import { Versions } from './versions.js';

export class KeyStore implements Store {
  readonly slots = new Map<string, Slot>();
  readonly versions: Versions;
  readonly copies: Copies;
  readonly status: Status | undefined;
  isClosed = false;
  /** The names whose latest value could not be written. */
  readonly unsaved = new Set<string>();
  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.versions = new Versions(settings);
    this.copies = new Copies(settings, this.slots, (type) => this.load(type));
    this.status = settings.onStatus && new Status(settings, this.unsaved);
  }

  covers(type: Name): type is string {
    return typeof type === 'string' && this.#settings.link.allowList.allows(type);
  }

  /** The routes of the retained names that are covered. */
  routes(): Route[] {
    return [...this.#settings.link.core.retained].filter(({ type }) => this.covers(type));
  }

  open(type: Name): void {
    if (this.covers(type)) this.slotOf(type);
  }

  slotOf(type: string): Slot {
    let slot = this.slots.get(type);
    if (slot) return slot;
    this.slots.set(type, (slot = new Slot(this.#settings, type)));
    const { link, storage, version } = this.#settings;
    enterKey(retain(link.core, type));
    if (!storage.listsKeys) this.copies.notice({ kind: 'copy', version, type });
    return slot;
  }

  /** Lists what the storage holds under the key, in every version. */
  scan(): Place[] {
    const { storage, key } = this.#settings;
    let places: Place[] = [];
    storage.attempt(() => (places = listPlaces(storage, key)));
    for (const place of places) this.notice(place);
    return places;
  }

  /** Call for whatever is found in the storage, or has changed there. */
  notice(place: Place): void {
    this.versions.notice(place);
    if (this.covers(place.type)) this.copies.notice(place);
  }

  /** The covered names known so far: listed by name, retained on the bus, or found in storage. */
  findNames(): Set<string> {
    const { listed, version } = this.#settings;
    const places = this.scan();
    this.status?.compare(places);
    const stored = places.filter((place) => place.kind === 'record' && place.version <= version);
    const found = [...this.routes(), ...stored].map(({ type }) => type);
    const whole = listed.filter((each) => !isPattern(each));
    return new Set([...whole, ...found.filter((type) => this.covers(type))]);
  }

  /** Gives a record or a tombstone to the name's replica. */
  take(type: string, event: StoredEvent | undefined): void {
    if (!event || this.isClosed) return;
    const { core, attached } = this.#settings.link;
    this.slotOf(type).noteRemoval(event.stamp);
    tombstonesOf(core.routes[type]!).load(event.payload, event.stamp, attached);
  }

  /** Returns whether the storage could be read. */
  load(type: string): boolean {
    const outcome = this.#read(type);
    if (outcome === 'migrated') this.#write(type);
    this.#followCopies(type);
    return outcome !== 'failed';
  }

  /** Loads the stored record, then writes the bus's value if it is newer. Returns whether it did. */
  save(type: string): boolean {
    const isRead = this.#read(type) !== 'failed';
    if (!isRead) this.#setSaved(type, !this.#dueStamp(type));
    const isWritten = isRead && this.#write(type);
    this.#followCopies(type);
    return isWritten;
  }

  /** The storage may have room again, and nothing says when. */
  retryUnsaved(): void {
    for (const type of [...this.unsaved]) this.save(type);
  }

  /** Like `save`, but leaves alone a record that other code has removed, or that is unreadable. */
  synchronize(type: string): void {
    const outcome = this.#read(type);
    if (outcome === 'migrated' || (outcome === 'read' && this.slotOf(type).stamp)) {
      this.#write(type);
    }
    this.#followCopies(type);
  }

  timeOf(type: string): number {
    const slot = this.slotOf(type);
    this.#settings.storage.attempt(() => slot.read(), type);
    return Math.max(slot.stamp ? latestTimeOf(slot.stamp) : 0, this.versions.timeOf(type));
  }

  beforeForget(only: Name[]): void {
    const { storage, key } = this.#settings;
    const places = this.scan().filter(({ type }) => !only.length || type === only[0]);
    if (!storage.listsKeys && typeof only[0] === 'string') {
      places.push({ kind: 'record', version: 0, type: only[0] });
    }
    for (const { kind, type } of places) if (kind === 'record') this.open(type);
    const unlisted = places.filter(({ type }) => !this.covers(type));
    forgetUnlisted(storage, key, unlisted);
  }

  #followCopies(type: string): void {
    if (!this.isClosed) this.copies.follow(type, this.slotOf(type));
  }

  #read(type: string): 'read' | 'migrated' | 'failed' {
    if (this.isClosed) return 'failed';
    const slot = this.slotOf(type);
    let event: StoredEvent | undefined;
    if (!this.#settings.storage.attempt(() => (event = slot.read()), type)) return 'failed';
    this.take(type, event);
    const hasEarlier = this.versions.catchUp(type, slot, (earlier) => this.take(type, earlier));
    return this.isClosed ? 'failed' : hasEarlier ? 'migrated' : 'read';
  }

  /** The stamp of the bus's value or tombstone, if that is newer than the record. */
  #dueStamp(type: string): Stamp | undefined {
    const { core } = this.#settings.link;
    const stamp = latestStampOf(core, type);
    const isStorable = stamp && (stamp.isRemoval || core.routes[type]!.status === 'emitted');
    return isStorable && outranks(stamp, this.slots.get(type)?.stamp) ? stamp : undefined;
  }

  #write(type: string): boolean {
    const stamp = this.#dueStamp(type);
    if (!stamp) {
      this.#setSaved(type, true);
      return false;
    }
    const slot = this.slotOf(type);
    const text = this.#serialize(type, slot, stamp);
    const isWritten =
      text !== undefined &&
      this.#settings.storage.attempt(() => this.#writeWithRoom(type, slot, text, stamp), type);
    if (isWritten || stamp.isRemoval) this.#afterWrite(type, slot, stamp);

    if (!isWritten || !slot.writing) this.#setSaved(type, isWritten);
    else void slot.writing.then((isSaved) => this.#setSaved(type, isSaved));
    return isWritten;
  }

  #setSaved(type: string, isSaved: boolean): void {
    if (isSaved) this.unsaved.delete(type);
    else this.unsaved.add(type);
    this.status?.tell();
  }

  #serialize(type: string, slot: Slot, stamp: Stamp): string | undefined {
    if (stamp === slot.unwritable) return undefined;
    const { link, codec } = this.#settings;
    const { payload } = link.core.routes[type]!;
    try {
      return toRecord(type, payload, stamp, codec, slot.forgottenAt);
    } catch (error) {
      slot.unwritable = stamp;
      link.report(error, type, payload);
    }
  }

  #writeWithRoom(type: string, slot: Slot, text: string, stamp: Stamp): void {
    const write = () => slot.write(text, stamp);
    try {
      write();
    } catch (error) {
      // Making room is a write that other tabs hear of and answer, so it is tried once for a value.
      if (stamp === slot.unfitting) throw error;
      slot.unfitting = stamp;
      if (this.copies.evict()) {
        slot.unfitting = undefined;
        this.#writeWithRoom(type, slot, text, stamp);
      } else if (!this.versions.retryWithRoom(type, write)) throw error;
    }
  }

  #afterWrite(type: string, slot: Slot, stamp: Stamp): void {
    this.versions.afterWrite(type, stamp);
    const { adoptedKey } = slot;
    if (adoptedKey === undefined) return;
    slot.adoptedKey = undefined;
    const { storage } = this.#settings;
    storage.attempt(() => storage.remove(adoptedKey), type);
  }
}
