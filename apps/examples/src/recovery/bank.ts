import { struct, u8, u32, type Plain } from '@ring/threads'

export const Transfer = struct({ from: u8, to: u8, cents: u32 })

const ACCOUNTS = 100

/** All the state there is. `sequence` is the last transfer that it has taken in. */
export interface Bank {
  sequence: number
  balances: number[]
  refused: number
}

export function newBank(): Bank {
  return { sequence: -1, balances: Array<number>(ACCOUNTS).fill(100_000), refused: 0 }
}

/** An overdraft is refused, so the outcome depends on each transfer coming once, and in order. */
export function applyTransfer(
  bank: Bank,
  { from, to, cents }: Plain<typeof Transfer>,
  sequence: number,
): void {
  bank.sequence = sequence
  if (bank.balances[from]! < cents) {
    bank.refused++
    return
  }
  bank.balances[from]! -= cents
  bank.balances[to]! += cents
}

/** Stands for a client that sends again whatever was not confirmed: the transfer that is due at a sequence. */
export function fillTransfer(transfer: Plain<typeof Transfer>, sequence: number): void {
  const mixed = Math.imul(sequence ^ (sequence >>> 7), 0x9e3779b1) >>> 0
  transfer.from = mixed % ACCOUNTS
  transfer.to = (mixed >>> 8) % ACCOUNTS
  transfer.cents = mixed >>> 17
}
