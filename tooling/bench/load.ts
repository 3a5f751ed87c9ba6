import autocannon from "autocannon";

const CONNECTIONS = 20;

/**
 * Sends each request exactly once to a port on loopback, and returns the requests per second.
 * Throws unless every reply was 200, since a refusal is quick and would pass for speed.
 */
export function load(port: number, requests: autocannon.Request[]): Promise<number> {
  if (requests.length === 0 || requests.length % CONNECTIONS !== 0) {
    throw new Error(`The number of requests must be a multiple of ${CONNECTIONS}, and is ${requests.length}`);
  }
  let connection = 0;
  const options: autocannon.Options = {
    url: `http://127.0.0.1:${port}`,
    connections: CONNECTIONS,
    amount: requests.length,
    bailout: 1,
    // autocannon notices the end only when it takes a sample. For that reason, too, the timing is ours.
    sampleInt: 10,
    // Built ahead of time, so that the load generator stays faster than the server.
    setupClient(client) {
      const own = connection++;
      client.setRequests(requests.filter((_, index) => index % CONNECTIONS === own).map((request) => ({ ...request })));
    },
  };

  return new Promise((resolve, reject) => {
    let [passed, firstAt, lastAt] = [0, 0, 0];
    autocannon(options, (error, result) => {
      if (error) return reject(error);
      if (passed === requests.length) return resolve(((passed - 1) * 1000) / (lastAt - firstAt));
      const detail = `${result.errors} connection errors, statuses ${JSON.stringify(result.statusCodeStats)}`;
      reject(new Error(`Only ${passed} of ${requests.length} requests were answered with 200: ${detail}`));
    }).on("response", (_client, status) => {
      lastAt = performance.now();
      firstAt ||= lastAt;
      if (status === 200) passed++;
    });
  });
}
