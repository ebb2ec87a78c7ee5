import { addListener } from '../dom/events.js';

/** Whoever lends listeners. Its `order` says which of two was added first. */
export interface Lender {
  order: number;
  capture?: boolean | undefined;
  passive?: boolean | undefined;
}

/** A real listener that an element has for one event, so that the browser does the ordering. */
export interface Loan {
  event: Event;
  element: Element;
  lender: Lender;
  listener: (event: Event) => void;
  takeBack?: () => void;
}

const outstanding = new Set<Loan>();
let sweepTimer: ReturnType<typeof setTimeout> | undefined;

const competes = (one: Loan, other: Loan) =>
  one.event === other.event &&
  one.element === other.element &&
  !one.lender.capture === !other.lender.capture;

/** Lends listeners for an event, in one order with those that outer roots have lent for it. */
export function lend(event: Event, loans: Loan[]): void {
  loans.push(...recall((earlier) => loans.some((loan) => competes(loan, earlier))));
  if (loans.length > 1) loans.sort((one, other) => one.lender.order - other.lender.order);

  for (const loan of loans) {
    const { capture, passive } = loan.lender;
    const repay = (heard: Event) => {
      if (heard !== event) return;
      takeBack(loan);
      loan.listener(event);
    };
    loan.takeBack = addListener(loan.element, event.type, repay, { capture, passive });
    outstanding.add(loan);
  }
  // A stopped event never reaches some of its loans, and nothing says when a dispatch has ended.
  sweepTimer ??= setTimeout(sweep);
}

function takeBack(loan: Loan): void {
  outstanding.delete(loan);
  loan.takeBack!();
}

/** Takes back the loans that pass a test, and returns them. */
export function recall(test: (loan: Loan) => boolean): Loan[] {
  const recalled = outstanding.size ? [...outstanding].filter(test) : [];
  recalled.forEach(takeBack);
  return recalled;
}

/** Takes back the loans of finished events, and those of a lender that has gone. */
export function sweep(gone?: Lender): void {
  recall((loan) => loan.lender === gone || !loan.event.eventPhase);
  clearTimeout(sweepTimer);
  sweepTimer = outstanding.size ? setTimeout(sweep) : undefined;
}
