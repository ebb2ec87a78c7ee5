/**
 * Who has subscribed to what on one client. The links share the client with the application, whose
 * own subscriptions must outlast theirs.
 */
export class ClientFilters {
  /** True once a stored message has arrived that only a wildcard subscription could match. */
  wildcardsBringStored = false;

  /** No longer updated once `wildcardsBringStored` is true, since nothing asks after that. */
  readonly #owners = new Map<string, 'link' | 'application'>();
  #isLinkSubscribing = false;

  /** Attributes whatever `subscribe` sends to a link. */
  asLink(subscribe: () => void): void {
    this.#isLinkSubscribing = true;
    subscribe();
    this.#isLinkSubscribing = false;
  }

  noteSubscribed(filter: string): void {
    if (this.wildcardsBringStored) return;
    const isLinks = this.#isLinkSubscribing && !this.isApplications(filter);
    this.#owners.set(filter, isLinks ? 'link' : 'application');
  }

  noteStored(topic: string): void {
    if (!this.#owners.has(topic)) this.wildcardsBringStored = true;
  }

  /** Whether the application has subscribed to this itself, as far as the session has seen. */
  isApplications(filter: string): boolean {
    return this.#owners.get(filter) === 'application';
  }
}
