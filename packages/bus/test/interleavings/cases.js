/** The case that a scenario's URL names after its `?`. */
export function chosen(url, cases) {
  return cases[decodeURIComponent(new URL(url).search.slice(1))]
}

/** What `call` gives with a timeout or, if that fires, without one. A wait that fails must change nothing. */
export async function retried(call) {
  try {
    return await call({ timeout: 10 })
  } catch (error) {
    if (error.code !== 'TIMEOUT') throw error
    return call({})
  }
}

/** Whether a call was accepted, as against refused by a close. */
export function attempt(call) {
  try {
    call()
    return true
  } catch (error) {
    if (error.code !== 'CLOSED') throw error
    return false
  }
}
