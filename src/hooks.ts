import type { Reroute } from '@sveltejs/kit';

/** Some hosts serve the page only by its file's name. */
export const reroute: Reroute = ({ url }) => url.pathname.replace(/index\.html$/, '');
