// What the doomed workers send, so that a reader can tell whether it is whole.
import { f64, struct } from '@ring/threads'

export const Parcel = struct({ sender: f64, number: f64, check: f64 })
export const LARGEST_BATCH = 3
export const TOKENS = 8

export const checkOf = (sender, number) => sender * 1e9 + number

/** A bus's messages differ in length and in shape, and new topics keep coming at first. */
export function messageOf(sender, number) {
  const padding = 'é'.repeat((number * 37) % 300)
  return number % 2 ? `${sender} ${number} ${padding}` : { sender, number, [`field${number % 50}`]: padding }
}

export const topicOf = (number) => `topic ${number % 500}`

/** The sender and number of a message, or `undefined` if it is torn. */
export function readMessage({ topic, message }) {
  const [sender, number] =
    typeof message === 'string' ? message.split(' ', 2).map(Number) : [message.sender, message.number]
  const whole =
    topic === topicOf(number) && JSON.stringify(message) === JSON.stringify(messageOf(sender, number))
  return whole ? { sender, number } : undefined
}
