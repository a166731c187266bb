const TOKEN = "#token=";
const SIGN_ON = "#sign-on=";
/** Where earlier releases kept the token. */
const STORED_TOKEN = "seapen.token";
const WANTED_PAGE = "seapen.wanted-page";

const SIGN_ON_FAILURES: Record<string, string> = {
  refused: "The provider did not sign you in.",
  stale: "That sign-in took too long, or was begun in another browser. Try again.",
  disabled: "Your account is disabled. Ask an admin of this service.",
  provider: "Single sign-on failed. Try again, or tell an admin: the service's log has the cause.",
};

/** What the address brought with it. */
export interface Arrival {
  token?: string;
  failure?: string;
}

/** Reads a sign-in link, or the outcome of single sign-on, and takes it out of the address bar. */
export function takeArrival(): Arrival | null {
  const { hash } = location;
  const stored = localStorage.getItem(STORED_TOKEN);
  localStorage.removeItem(STORED_TOKEN);
  if (!hash.startsWith(TOKEN) && !hash.startsWith(SIGN_ON)) return stored ? { token: stored } : null;
  forgetPage();
  return hash.startsWith(TOKEN) ? { token: tokenIn(hash) } : { failure: SIGN_ON_FAILURES[hash.slice(SIGN_ON.length)] };
}

/** People paste the whole link as often as the token alone. */
export function tokenIn(pasted: string): string {
  const text = pasted.trim();
  const start = text.indexOf(TOKEN);
  try {
    return start < 0 ? text : decodeURIComponent(text.slice(start + TOKEN.length));
  } catch {
    return text;
  }
}

export function forgetPage(): void {
  history.replaceState(null, "", location.pathname);
}

/** The way through the provider loses the page that a colleague's link named. */
export function rememberPage(): void {
  if (location.hash) sessionStorage.setItem(WANTED_PAGE, location.hash);
}

/** Opens this page, unless the user came for another. */
export function landOn(home: string): void {
  if (!location.hash) history.replaceState(null, "", sessionStorage.getItem(WANTED_PAGE) ?? `#${home}`);
  sessionStorage.removeItem(WANTED_PAGE);
}
