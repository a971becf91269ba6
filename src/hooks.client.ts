import type { ClientInit } from '@sveltejs/kit';

/** The router throws on a stray `%`, which a mangled link may well hold. It stays a mangled link. */
export const init: ClientInit = () => {
  if (location.hash.includes('%')) history.replaceState(history.state, '', location.hash.replaceAll('%', '~'));
};
