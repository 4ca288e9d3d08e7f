declare function setTimeout(callback: () => void, ms: number): unknown;

interface Answer {
  status: number;
  headers: { get(name: string): string | null };
}

const MAX_RETRIES = 5;
const MAX_WAIT_SECONDS = 60;

/** Makes a request, and makes it again for as long as the service answers that it is busy and says when to return. */
export async function retryWhileBusy<A extends Answer>(request: () => Promise<A>): Promise<A> {
  for (let retries = 0; ; retries++) {
    const answer = await request();
    const seconds = Number.parseFloat(answer.headers.get('Retry-After') ?? '');
    const isBusy = (answer.status === 429 || answer.status === 503) && seconds <= MAX_WAIT_SECONDS;
    if (!isBusy || retries === MAX_RETRIES) return answer;
    // The wait is stretched at random, so that a whole class does not return at the same moment.
    await new Promise<void>((resume) => setTimeout(resume, seconds * 1000 * (1 + Math.random() / 2)));
  }
}
